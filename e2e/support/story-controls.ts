// Changes each control of the story that is showing, as Storybook's panel would. It runs in the page.

/** Returns the problems that it found, and each version of the story's code. `mustShow` also compares the markup. */
export async function changeControls({ mustShow, actLater }) {
  const channel = __STORYBOOK_ADDONS_CHANNEL__
  const render = __STORYBOOK_PREVIEW__.currentRender
  const { id: storyId, argTypes, initialArgs, parameters } = render.story
  const SNIPPET = 'storybook/docs/snippet-rendered'
  const problems = []
  const codes = []

  async function comesTrue(check) {
    for (const end = Date.now() + 20_000; Date.now() < end; await new Promise(requestAnimationFrame))
      if (check()) return true
    return false
  }

  /** Resolves with the code, once the story has rendered with these values. */
  async function set(updatedArgs) {
    let code = ''
    const isSet = (args) =>
      Object.entries(updatedArgs).every(
        ([name, value]) => JSON.stringify(args[name]) === JSON.stringify(value),
      )
    const listen = ({ id, args, source }) => {
      if (id === storyId && isSet(args)) code = source
    }
    channel.on(SNIPPET, listen)
    channel.emit('updateStoryArgs', { storyId, updatedArgs })
    const hasRendered = await comesTrue(() => code && !render.isPending())
    channel.off(SNIPPET, listen)
    const error = document.querySelector('.story-error, .sb-show-errordisplay #error-message')?.textContent
    if (error || !hasRendered) problems.push(`${JSON.stringify(updatedArgs)}: ${error ?? 'no render'}`)
    codes.push(code)
    return code
  }

  function markup() {
    const canvas = document.querySelector('.canvas')
    const values = [...canvas.querySelectorAll('select, input')].map(({ value }) => value)
    return canvas.innerHTML.replace(/_r_\w+?_/g, '') + values
  }

  /** What the panel's "Set" button gives, if it has one, and then a value that a visitor might enter. */
  function valuesFor(name, { control, options, example }) {
    const now = initialArgs[name]
    const isOn = now ?? argTypes[name].table?.defaultValue?.summary === 'true'
    const other = options?.findLast((option) => option !== now)
    if (options) return control.type === 'inline-check' ? [[], [other]] : [other]
    return {
      boolean: [!isOn],
      text: ['', name === 'accept' ? '.txt' : 'Sample'],
      number: [0, (now ?? 0) + 2],
      object: [{}, example],
    }[control.type]
  }

  const shown = () => channel.last(SNIPPET)?.find(({ id }) => id === storyId)?.source
  if (!(await comesTrue(() => shown() && !render.isPending()))) problems.push('There is no code')
  const firstCode = shown()
  codes.push(firstCode)
  const names = Object.keys(parameters.controls.disable ? {} : argTypes).filter(
    (name) => argTypes[name].control && !argTypes[name].control.disable,
  )
  const propIn = (code, name) =>
    new RegExp(`\\s${name}\\b(="[^"]*"|=\\{.*?\\})?`).exec(code.split('// File:')[0])?.[0].trim()
  const argsOf = (group, pick) => Object.fromEntries(group.map((name) => [name, pick(name)]))

  // To tell which control has changed the markup, they must take turns. Otherwise, one render tries them all.
  const alone = mustShow ? names.filter((name) => !actLater.includes(name)) : []
  for (const group of [...alone.map((name) => [name]), names.filter((name) => !alone.includes(name))]) {
    if (!group.length) continue
    const before = markup()
    if (group.some((name) => valuesFor(name, argTypes[name]).length > 1))
      await set(argsOf(group, (name) => valuesFor(name, argTypes[name])[0]))
    const code = await set(argsOf(group, (name) => valuesFor(name, argTypes[name]).at(-1)))
    for (const name of group)
      if (propIn(code, name) === propIn(firstCode, name))
        problems.push(`${name} does not reach the component`)
    if (alone.includes(group[0]) && !(await comesTrue(() => markup() !== before)))
      problems.push(`${group[0]} shows no effect`)
    await set(argsOf(group, (name) => initialArgs[name]))
  }
  return { problems, codes }
}
