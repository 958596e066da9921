import {
  Canvas,
  Controls,
  Description,
  Heading,
  Source,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks'
import type { ReactElement } from 'react'
import { sourceAt } from './code/example-files.ts'

/** Every component's page. `parameters.anatomy` names its file in `stories/anatomy`. */
export default function DocsPage(): ReactElement {
  const { anatomy } = useOf('meta', ['meta']).preparedMeta.parameters
  return (
    <>
      <Title />
      <Description of="meta" />
      <Canvas sourceState="shown" story={{ __primary: true } as object} />
      <Heading>Props</Heading>
      <Controls />
      <Heading>Anatomy</Heading>
      <Source code={sourceAt(`/stories/anatomy/${anatomy}.tsx`)} language="tsx" />
      <Stories title="Examples" includePrimary={false} />
    </>
  )
}
