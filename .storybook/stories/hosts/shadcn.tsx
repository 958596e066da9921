import ours from '@bucketdrop/react/themes/shadcn.css?inline'
import type { ReactElement } from 'react'
import { Button } from '@/components/ui/button'
import { Input } from '@/components/ui/input'
import { type HostProps, Sheet } from './host-page.tsx'
import { ShadcnApp } from './shadcn-app.tsx'

export default function ShadcnHost({ scheme, onSave, children }: HostProps): ReactElement {
  return (
    <ShadcnApp scheme={scheme}>
      <Sheet css={ours} />
      <div className="host-controls">
        <Input aria-label="Title" defaultValue="Spring catalogue" />
        <Button onClick={onSave}>Save</Button>
      </div>
      {children}
    </ShadcnApp>
  )
}
