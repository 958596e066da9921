import type { Meta, StoryObj } from '@storybook/react-vite'
import { SigningSteps } from './examples/signing-steps.tsx'

const meta: Meta = { title: 'Signing', parameters: { stylesheets: [] } }
export default meta

export const StepByStep: StoryObj = { render: () => <SigningSteps /> }
