import { type DependencyList, type EffectCallback, useEffect, useInsertionEffect, useRef } from 'react'

/**
 * An effect that goes on while `<Activity>` hides the component, which ends ordinary effects. Its cleanup runs
 * in an insertion effect, so it must not set state. With `lasts` false, it is an ordinary effect.
 */
export function useLastingEffect(effect: EffectCallback, deps: DependencyList, lasts = true): void {
  const cleanup = useRef<ReturnType<EffectCallback>>(undefined)
  const stop = (): void => {
    cleanup.current?.()
    cleanup.current = undefined
  }
  // biome-ignore lint/correctness/useExhaustiveDependencies: the caller lists them
  useInsertionEffect(() => stop, deps)
  useEffect(() => {
    cleanup.current ??= effect()
    return lasts ? undefined : stop
    // biome-ignore lint/correctness/useExhaustiveDependencies: the caller lists them
  }, deps)
}
