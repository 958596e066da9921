import ours from '@bucketdrop/react/themes/antd.css?inline'
import { App, Button, ConfigProvider, Input, theme } from 'antd'
import type { ReactElement } from 'react'
import { type HostProps, Sheet } from './host-page.tsx'

// White on Ant's default blue has too little contrast in the light theme.
const THEMES = { light: { token: { colorPrimary: '#1668dc' } }, dark: { algorithm: theme.darkAlgorithm } }

export default function AntHost({ scheme, onSave, children }: HostProps): ReactElement {
  return (
    <ConfigProvider theme={THEMES[scheme]}>
      <Sheet css={`body { background: ${theme.getDesignToken(THEMES[scheme]).colorBgContainer} }`} />
      <Sheet css={ours} />
      <App className="stack">
        <div className="host-controls">
          <Input aria-label="Title" defaultValue="Spring catalogue" />
          <Button type="primary" onClick={onSave}>
            Save
          </Button>
        </div>
        {children}
      </App>
    </ConfigProvider>
  )
}
