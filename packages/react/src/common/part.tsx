import {
  type ComponentPropsWithoutRef,
  type ComponentRef,
  cloneElement,
  createElement,
  type ElementType,
  type ForwardRefExoticComponent,
  forwardRef,
  isValidElement,
  type JSX,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
  type SyntheticEvent,
  useCallback,
  version,
} from 'react'
import { setStyleIfBlocked } from '../dom/restore-style.ts'

type Tag = keyof JSX.IntrinsicElements
type Props = Record<string, unknown>

export type PartProps<T extends Tag, Own = unknown> = Own &
  Omit<ComponentPropsWithoutRef<T>, keyof Own> & {
    /** Renders your own child element instead of the default one, with this part's props merged into it. */
    asChild?: boolean
  }

export type Part<T extends Tag, Own = unknown> = ForwardRefExoticComponent<
  PartProps<T, Own> & RefAttributes<ComponentRef<T>>
>

/** The properties of a `forwardRef` component without its call signature, so that a generic one can be added. */
export type ForwardRefStatics<Props> = Omit<ForwardRefExoticComponent<Props>, never>

type OwnProps<T extends Tag> = JSX.IntrinsicElements[T] &
  Record<`data-${string}`, unknown> & {
    /** Rendered after the user's children. */
    extras?: ReactNode
  }

/** The user's props win. Their handler runs first, and can stop ours with `preventDefault`. */
function merge(own: Props, user: Props): Props {
  const merged = { ...own }
  for (const [name, value] of Object.entries(user)) {
    const ours = own[name]
    if (value === undefined) continue
    if (name === 'style') merged.style = { ...(ours as object), ...(value as object) }
    else if (name === 'className' && ours) merged.className = `${ours} ${value}`
    else if (typeof ours !== 'function' || typeof value !== 'function') merged[name] = value
    else {
      merged[name] = (event: SyntheticEvent) => {
        value(event)
        if (!event.defaultPrevented) ours(event)
      }
    }
  }
  return merged
}

function assign(ref: Ref<unknown> | undefined, element: unknown): void {
  if (typeof ref === 'function') ref(element)
  else if (ref) (ref as { current: unknown }).current = element
}

interface ElementProps {
  tag: Tag
  own: Props
  user: Props
  userRef: Ref<unknown>
}

function Element({
  tag,
  own: { ref: ownRef, extras, ...own },
  user: { asChild, ...user },
  userRef,
}: ElementProps): ReactElement {
  const child = asChild ? user.children : undefined
  if (asChild && !isValidElement(child))
    throw new Error('With asChild, a part needs exactly one element as its child.')
  const { type: Component = tag, props: childProps = {} } = (child ?? {}) as {
    type?: ElementType
    props?: Props
  }
  // React 18 keeps an element's ref beside its props.
  const childRef = version.startsWith('18.') ? (child as Props | undefined)?.ref : childProps.ref
  const { children, ...props } = merge(
    merge(own, child ? { ...user, children: undefined } : user),
    childProps,
  )
  // biome-ignore lint/correctness/useExhaustiveDependencies: only the style at hydration can have been blocked
  const ref = useCallback(
    (element: unknown) => {
      setStyleIfBlocked(element as HTMLElement | null, props.style)
      // Only once: when `<Activity>` attaches this ref again, that style may be out of date.
      props.style = undefined
      for (const each of [ownRef, userRef, childRef]) assign(each as Ref<unknown>, element)
    },
    [ownRef, userRef, childRef],
  )
  return createElement(
    Component,
    { ...props, ref },
    ...((extras ? [children, extras] : [children]) as ReactNode[]),
  )
}

/**
 * Defines an unstyled part. `use` receives the props, and a function that renders the element from the part's
 * own props and the user's remaining props.
 */
export function part<T extends Tag, Own = unknown>(
  name: string,
  tag: T,
  use: (
    props: PartProps<T, Own>,
    render: (own: OwnProps<T>, rest: object) => ReactElement,
  ) => ReactElement | null,
): Part<T, Own> {
  const component = forwardRef((props, ref) =>
    use(props as PartProps<T, Own>, (own, rest) => (
      <Element tag={tag} own={own as Props} user={rest as Props} userRef={ref} />
    )),
  )
  component.displayName = name
  return component as unknown as Part<T, Own>
}

interface Content {
  asChild?: boolean
  children?: ReactNode
}

/** The children that the user put inside a part's element. With `asChild`, those of the child element. */
export const contentOf = ({ asChild, children }: Content): ReactNode =>
  asChild && isValidElement<Content>(children) ? children.props.children : children

/** The user's props, with the children of the part's element replaced. */
export function withContent(props: Content, content: ReactNode): Content {
  const { asChild, children } = props
  if (!asChild) return { ...props, children: content }
  return isValidElement(children) ? { ...props, children: cloneElement(children, undefined, content) } : props
}

/** For `data-*` flags, which are present or absent. */
export const flag = (on: unknown): '' | undefined => (on ? '' : undefined)

export { VISUALLY_HIDDEN } from '../dom/restore-style.ts'
