import { memoryDatabase } from '../test-support/uploads/client.ts'
import { uploadsModelTest } from '../test-support/uploads-model/model.ts'

uploadsModelTest('SQLite', memoryDatabase(), 30)
