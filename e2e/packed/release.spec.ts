// Releases a clone of the checkout to a registry on this machine, and starts a new app from there.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runServer } from 'verdaccio'
import { listen } from '../support/servers.ts'
import { expect, ROOT } from '../support/test.ts'
import { REACT_19, test } from './app-fixture.ts'

const FIRST_UPLOAD = `import { uploads } from './uploads.js'
  const { id } = await uploads.upload({ id: 'ann' }, new File(['hello'], 'a.txt'))
  console.log(await new Response(await uploads.read(id)).text())`

test('npm run release publishes all packages under one version, and a new app installs them', async ({
  app,
  disk,
  closing,
}) => {
  const verdaccio = await runServer({
    configPath: join(disk.folder, 'verdaccio.yaml'),
    storage: join(disk.folder, 'registry'),
    // It has no uplinks, so nothing that it gets leaves this machine.
    packages: { '@bucketdrop/*': { access: '$all', publish: '$all' } },
    max_body_size: '50mb',
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  })
  const registry = closing(await listen((request, response) => verdaccio.emit('request', request, response)))
  const npmrc = `@bucketdrop:registry=${registry.url}\n//127.0.0.1:${registry.port}/:_authToken=test\n`

  const clone = join(disk.folder, 'clone')
  app.write({ 'package.json': '{}' })
  await app.run('git', 'clone', '--quiet', ROOT, clone)
  const git = (...args) => app.run('git', '-C', clone, ...args)
  const release = () =>
    app.run('npm', '--prefix', clone, 'run', 'release', '--', `--registry=${registry.url}`)
  writeFileSync(join(clone, '.npmrc'), npmrc)
  writeFileSync(join(clone, '.changeset/test.md'), "---\n'@bucketdrop/presign': major\n---\n\nA test.\n")
  await git('config', 'user.name', 'Test')
  await git('config', 'user.email', 'test@example.invalid')
  await git('add', '--all')
  await git('commit', '--message', 'Prepare a release')
  await release()

  const { version } = JSON.parse(readFileSync(join(clone, 'package.json'), 'utf8'))
  expect([version, await git('tag', '--points-at', 'HEAD'), await git('status', '--porcelain')]).toEqual([
    expect.stringMatching(/^[1-9]\d*\.0\.0$/),
    `v${version}\n`,
    '',
  ])

  const packages = ['react', 'server', 'local', 'testing'].map((name) => `@bucketdrop/${name}`)
  await app.create({ '.npmrc': npmrc, 'first-upload.js': FIRST_UPLOAD }, [
    ...packages,
    ...REACT_19,
    'express@5',
    'vite@8.4.4',
  ])
  const installed = await app.run('npm', 'query', '[name^=@bucketdrop]')
  expect(JSON.parse(installed).map((one) => one.version)).toEqual(Array(7).fill(version))
  await app.run('npx', '--no', 'bucketdrop', 'init')
  expect(await app.run('node', 'first-upload.js')).toBe('hello\n')
})
