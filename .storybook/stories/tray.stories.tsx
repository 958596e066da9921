import { createUploader, type UploaderInstance, UploadTray, type UploadTrayProps } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { commonProps, describeProps, documented } from '../support/arg-types.ts'
import { mixedFiles, sampleFile } from '../support/samples.ts'
import { Workspace } from './examples/workspace.tsx'

/** An app makes its queue in a module. Here each story has a signer, and so a queue, of its own. */
const queues = new Map<string, UploaderInstance>()

const meta: Meta<UploadTrayProps> = {
  title: 'UploadTray',
  tags: ['autodocs'],
  parameters: {
    ...documented('tray', 'A panel in a corner that shows a queue on every route.'),
    backend: { bytesPerSecond: 1024 ** 2 },
  },
  beforeEach({ id, loaded, parameters }) {
    const uploader = queues.get(id) ?? createUploader({ signer: loaded.signer, resumable: false })
    if (!queues.has(id) && parameters.files) uploader.add(parameters.files())
    queues.set(id, uploader)
    loaded.uploader = uploader
    return () => {
      queues.delete(id)
      uploader.cancel()
    }
  },
  decorators: [
    (Story, { loaded }) => (
      <div className="stack" style={{ minHeight: '22rem', alignContent: 'start' }}>
        <Story />
        <div>
          <button
            type="button"
            className="plain"
            onClick={async () => loaded.uploader.add(await mixedFiles())}
          >
            Add sample files
          </button>
        </div>
      </div>
    ),
  ],
  argTypes: describeProps([
    ['uploader', 'UploaderInstance', false, 'A queue from `createUploader`, made outside React.'],
    ...commonProps({ trayTitle: 'Transfers' }, 'tray'),
  ]),
}
export default meta

export const Default: StoryObj<UploadTrayProps> = {
  parameters: { files: () => [sampleFile('Price list.pdf', 1), sampleFile('Launch film.mp4', 4)] },
  render: (args, { loaded }) => <UploadTray {...args} uploader={loaded.uploader} />,
}

/** Add files, then go to another page. The uploads go on, and the tray shows them. */
export const OnEveryRoute: StoryObj<UploadTrayProps> = {
  render: (args, { loaded }) => <Workspace {...args} uploader={loaded.uploader} />,
}
