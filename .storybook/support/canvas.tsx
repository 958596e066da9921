// What surrounds every story.

import { LocaleProvider } from '@bucketdrop/react'
import * as locales from '@bucketdrop/react/locales'
import type { Decorator } from '@storybook/react-vite'
import { Component, type ReactElement, type ReactNode, useState } from 'react'
import { FORCE_REMOUNT } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'

/** Shows why a control's value was refused, until the controls change. */
class Refusals extends Component<{ args: string; children: ReactNode }, { args?: string; error?: Error }> {
  override state: { args?: string; error?: Error } = {}

  static getDerivedStateFromError = (error: Error): object => ({ error })

  static getDerivedStateFromProps = ({ args }: { args: string }, state: { args?: string }): object | null =>
    args === state.args ? null : { args, error: undefined }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children
    return (
      <p className="note story-error" role="alert">
        {this.state.error.message}
      </p>
    )
  }
}

function OwnFiles({ id, add }: { id: string; add(files: File[]): Promise<void> }): ReactElement {
  const [status, setStatus] = useState('')
  function choose(): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true })
    input.onchange = () => {
      setStatus('Uploading…')
      add([...(input.files ?? [])]).then(
        () => addons.getChannel().emit(FORCE_REMOUNT, { storyId: id }),
        (error: Error) => setStatus(error.message),
      )
    }
    input.click()
  }
  return (
    <div className="inline">
      <button type="button" className="plain" onClick={choose}>
        Try your own file
      </button>
      <output className="note">{status}</output>
    </div>
  )
}

function Repair({ label, repair }: { label: string; repair(): void }): ReactElement {
  const [isDone, setDone] = useState(false)
  if (isDone) return <output className="note">Done. Now try again.</output>
  return (
    <div>
      <button
        type="button"
        className="plain"
        data-repair
        onClick={() => {
          repair()
          setDone(true)
        }}
      >
        {label}
      </button>
    </div>
  )
}

export const withCanvas: Decorator = (Story, { id, args, globals, parameters, loaded }) => (
  <div className="canvas" data-story={id} data-own-page={parameters.ownPage} data-theme={globals.theme}>
    <LocaleProvider locale={Object.values(locales).find(({ code }) => code === globals.locale)}>
      <Refusals args={JSON.stringify(args)}>
        {/* A component reads its defaults only when it mounts. */}
        <Story key={JSON.stringify(Object.entries(args).filter(([name]) => name.startsWith('default')))} />
      </Refusals>
    </LocaleProvider>
    {parameters.backend?.repair && <Repair label={parameters.backend.repair} repair={loaded.repair} />}
    {loaded.addOwnFiles && !parameters.hidesOwnFiles && <OwnFiles id={id} add={loaded.addOwnFiles} />}
  </div>
)
