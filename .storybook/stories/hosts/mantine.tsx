import ours from '@bucketdrop/react/themes/mantine.css?inline'
import { Button, createTheme, MantineProvider, TextInput } from '@mantine/core'
import mantine from '@mantine/core/styles.css?inline'
import { type ReactElement, useEffect } from 'react'
import { type HostProps, Sheet } from './host-page.tsx'

// White on Mantine's default shade has too little contrast.
const theme = createTheme({ primaryShade: 8 })

export default function MantineHost({ scheme, onSave, children }: HostProps): ReactElement {
  useEffect(() => () => document.documentElement.removeAttribute('data-mantine-color-scheme'), [])
  return (
    <>
      <Sheet css={mantine} />
      <Sheet css={ours} />
      <MantineProvider theme={theme} forceColorScheme={scheme}>
        <div className="host-controls">
          <TextInput label="Title" defaultValue="Spring catalogue" />
          <Button onClick={onSave}>Save</Button>
        </div>
        {children}
      </MantineProvider>
    </>
  )
}
