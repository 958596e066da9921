import { Uploader } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { useArgs } from 'storybook/preview-api'
import { photos, sampleFile } from '../support/samples.ts'
import { stocked } from '../support/stock.ts'

const meta: Meta = {
  title: 'Viewer',
  loaders: stocked(async () => [
    ...(await photos()).slice(0, 3),
    sampleFile('Price list.pdf', 0.2, 'application/pdf'),
    sampleFile('Damaged scan.png', 0.1, 'image/png'),
  ]),
  render: (_, { loaded }) => <Uploader signer={loaded.signer} defaultFiles={loaded.files} />,
}
export default meta

const opened = (index: number): StoryObj => ({
  async play({ canvas, loaded }) {
    // Not by its label, which follows the toolbar's language.
    const buttons = await canvas.findAllByText(
      (_, element) => Boolean(element?.matches('.bd-open')),
      {},
      { timeout: 10_000 },
    )
    buttons[loaded.hasOwnFiles ? 0 : index]?.click()
  },
})

export const APicture: StoryObj = opened(1)

export const WithoutAPreview: StoryObj = opened(3)

export const ADamagedPicture: StoryObj = opened(4)

export const AccessExpired: StoryObj<{ hasReloaded: boolean }> = {
  args: { hasReloaded: false },
  parameters: { hidesOwnFiles: true },
  decorators: [
    (Story, { args }) => {
      const [, updateArgs] = useArgs()
      return (
        <>
          <Story key={String(args.hasReloaded)} />
          <div>
            <button
              type="button"
              className="plain"
              data-repair
              onClick={() => updateArgs({ hasReloaded: !args.hasReloaded })}
            >
              {args.hasReloaded ? 'Let the access expire' : 'Reload the page'}
            </button>
          </div>
        </>
      )
    },
  ],
  render: ({ hasReloaded }, { loaded: { signer, files } }) => (
    <Uploader
      signer={signer}
      defaultFiles={[hasReloaded ? files[3] : { ...files[3], expiresAt: '2020-01-01T00:00:00Z' }]}
    />
  ),
}
