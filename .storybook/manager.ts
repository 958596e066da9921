import { STORY_PREPARED } from 'storybook/internal/core-events'
import { addons } from 'storybook/manager-api'
import { create } from 'storybook/theming'

const CONTROLS = 'addon-controls'
const CODE = 'storybook/docs/panel'

addons.setConfig({ theme: create({ base: 'light', brandTitle: 'Bucketdrop' }) })

// A story without controls has no such tab, and Storybook would leave the panel blank.
addons.register('bucketdrop/panel', (api) => {
  let standsIn = false
  api.on(STORY_PREPARED, ({ id, parameters }) => {
    if (id !== api.getUrlState().storyId) return
    const selected = api.getSelectedPanel() ?? CONTROLS
    const wantsControls = selected === CONTROLS || (standsIn && selected === CODE)
    standsIn = wantsControls && parameters.controls.disable
    if (wantsControls) api.setSelectedPanel(standsIn ? CODE : CONTROLS)
  })
})
