import { BUNDLES, type BundleSize, bundleSize } from './bundle-size.ts'
import { SERVER_BUNDLES, serverSize } from './server-size.ts'

const LABELS: Record<keyof BundleSize, string> = {
  firstLoadKB: 'kB in the first load',
  plainUploadKB: 'kB in all for a plain upload',
  firstLoadUppyModules: 'modules of Uppy in the first load',
  sourceButtonsKB: 'kB for the buttons of sources',
  cameraKB: 'kB for the camera source',
  phoneKB: 'kB for the phone source',
  libraryKB: 'kB for the library source',
  laterKB: 'kB on demand',
}

function judge(name: string, size: number, budget: number, label: string): void {
  console.log(`${size <= budget ? 'ok  ' : 'OVER'}  ${name}: ${+size.toFixed(2)} of ${budget} ${label}`)
  if (!(size <= budget)) process.exitCode = 1
}

for (const [name, { budgets }] of Object.entries(BUNDLES)) {
  const sizes = await bundleSize(name as keyof typeof BUNDLES)
  for (const [figure, budget] of Object.entries(budgets) as [keyof BundleSize, number][])
    judge(name, sizes[figure] ?? Number.NaN, budget, LABELS[figure])
  console.log(`      ${name}: ${sizes.laterKB.toFixed(2)} ${LABELS.laterKB}`)
}

for (const [name, bundle] of Object.entries(SERVER_BUNDLES))
  judge(name, await serverSize(name, bundle), bundle.budgetKB, 'kB on the server')
