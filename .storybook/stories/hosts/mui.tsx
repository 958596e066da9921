import ours from '@bucketdrop/react/themes/mui.css?inline'
import { Button, CssBaseline, createTheme, TextField, ThemeProvider } from '@mui/material'
import type { ReactElement } from 'react'
import { type HostProps, Sheet } from './host-page.tsx'

const THEMES = {
  light: createTheme({ cssVariables: true }),
  dark: createTheme({ cssVariables: true, palette: { mode: 'dark' } }),
}

export default function MuiHost({ scheme, onSave, children }: HostProps): ReactElement {
  return (
    <ThemeProvider theme={THEMES[scheme]}>
      <CssBaseline />
      <Sheet css={ours} />
      <div className="host-controls">
        <TextField label="Title" defaultValue="Spring catalogue" size="small" />
        <Button variant="contained" onClick={onSave}>
          Save
        </Button>
      </div>
      {children}
    </ThemeProvider>
  )
}
