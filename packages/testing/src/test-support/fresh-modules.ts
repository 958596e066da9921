// For test files that share a process. Vitest loads this first, so that each file starts as it would in its own.
import { vi } from 'vitest'

vi.resetModules()
vi.useRealTimers()
vi.unstubAllGlobals()
vi.unstubAllEnvs()
