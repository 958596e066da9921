import { expect, test } from 'vitest'
import { send } from '../client.ts'
import { codeOf } from '../link-client.ts'
import { namesOf, setUpUploads } from './client.ts'

function inLibrary(client) {
  const call = (action, fields) => client.signer.library({ action, ...fields })
  return {
    ...client,
    call,
    add: (name, fields) => client.upload('x', { name, ...fields }),
    mkdir: async (name, folder) => (await call('createFolder', { name, folder })).folder.id,
    /** The names on every page. A folder's ends in a slash. */
    async list(query) {
      const names = []
      let cursor: string | undefined
      do {
        const page = await call('browse', { ...query, cursor })
        names.push(...page.folders.map(({ name }) => `${name}/`), ...namesOf(page.files))
        cursor = page.cursor
      } while (cursor)
      return names
    },
  }
}

/** What `<FileLibrary>` asks of a route with `library`. */
export function librarySuite(backend) {
  function setUp(options) {
    const routes = { drive: { library: true }, other: { library: true }, plain: {} }
    const app = setUpUploads(backend(), { routes, ...options })
    const [ann, bob, eve] = ['ann', 'bob', 'eve'].map((name) => inLibrary(app.as(name, 'drive')))
    return { ...app, ann, bob, eve }
  }

  test('a library lists folders and then files, in each order, on pages of any size', async () => {
    const { ann, as } = setUp()
    await ann.mkdir('b')
    await ann.mkdir('A')
    for (const [name, body] of Object.entries({ 'page 10.txt': 'a', 'Page 2.txt': 'ccc', 'écrit.txt': 'bb' }))
      await ann.upload(body, { name })
    await as('ann', 'other').upload('x')
    await ann.begin('unfinished')
    for (const limit of [1, 2, 3, 100]) {
      expect(await ann.list({ limit })).toEqual(['A/', 'b/', 'écrit.txt', 'Page 2.txt', 'page 10.txt'])
      expect(await ann.list({ limit, sort: 'size', descending: true })).toEqual([
        'A/',
        'b/',
        'Page 2.txt',
        'écrit.txt',
        'page 10.txt',
      ])
      const byDate = await ann.list({ limit, sort: 'date', descending: true })
      expect(byDate.slice(2)).toEqual(['écrit.txt', 'Page 2.txt', 'page 10.txt'])
    }
    expect(await codeOf(inLibrary(as('ann', 'plain')).list())).toBe('unsupported')
    expect([(await ann.describe()).library, (await as('ann', 'plain').describe()).library]).toEqual([
      true,
      undefined,
    ])
  })

  test('a search looks in every folder, ignores case and accents, and has no wildcards', async () => {
    const { ann } = setUp()
    const folder = await ann.mkdir('Résumés')
    const wanted = {
      'Résumé final.txt': 'FINAL resume',
      'ΟΔΌΣ.txt': 'οδος',
      'Ёлка.txt': 'ЕЛКА',
      'Straße Łódź.txt': 'strasse lodz',
      'İstanbul ılık.txt': 'istanbul ILIK',
      'مُحَمَّد.txt': 'محمد',
      'שָׁלוֹם.txt': 'שלום',
      'Đà Nẵng.txt': 'da nang',
      '100%.txt': '%',
      'a_b.txt': '_',
      "it's.txt": "'",
    }
    await Promise.all(Object.keys(wanted).map((name) => ann.add(name, { folder })))
    for (const [name, search] of Object.entries(wanted)) expect(await ann.list({ search })).toEqual([name])
    expect(await ann.list({ search: 'resume' })).toEqual(['Résumés/', 'Résumé final.txt'])
    expect(await ann.list({ search: 'no\0such\ud800\\' })).toEqual([])
  })

  test('a filter keeps one kind of file', async () => {
    const { ann } = setUp()
    const kinds = { image: 'a.png', video: 'a.mp4', audio: 'a.mp3', document: 'a.docx', archive: 'a.zip' }
    await Promise.all(Object.values(kinds).map((name) => ann.add(name, { type: '' })))
    for (const [kind, name] of Object.entries(kinds)) expect(await ann.list({ kind })).toEqual([name])
  })

  test('a file that `can` hides is on no page, in no search and in no cursor', async () => {
    const { ann, bob } = setUp({
      can: (user, _, file) => user.id.startsWith('ann') || !/secret/.test(file.name),
    })
    const folder = await ann.mkdir('f')
    await Promise.all(
      ['a', 'b secret', 'c secret', 'd secret', 'e', 'secret'].map((name) => ann.add(name, { folder })),
    )
    expect(await bob.list({ folder, limit: 1 })).toEqual(['a', 'e'])
    expect(await bob.call('browse', { search: 'secret', limit: 1 })).toEqual({
      path: [],
      folders: [],
      files: [],
    })
    expect(namesOf((await bob.call('listContents', { folders: [folder] })).files).sort()).toEqual(['a', 'e'])
  })

  test('a dropped folder keeps its structure, however many requests bring it', async () => {
    const { ann, bob } = setUp()
    const folder = await ann.mkdir('Trips')
    const paths = ['Rome/day 1/a.txt', 'Rome/day 1/b.txt', 'Rome/c.txt', 'Oslo/day 1/d.txt']
    await Promise.all(
      paths.map((path, at) => [ann, bob][at % 2].add(path.split('/').at(-1), { path, folder })),
    )
    expect(await ann.list({ folder })).toEqual(['Oslo/', 'Rome/'])
    const { files } = await ann.call('listContents', { folders: [folder] })
    expect(files.map(({ path }) => path).sort()).toEqual(paths.map((path) => `Trips/${path}`).sort())
    const { path } = await ann.call('browse', { folder: files.find(({ name }) => name === 'd.txt').folder })
    expect(namesOf(path)).toEqual(['Trips', 'Oslo', 'day 1'])
  })

  test('a rename or a move keeps the URL, the object and the extension', async () => {
    const { ann, show, keys } = setUp()
    const [file, to] = [await ann.add('a.txt'), await ann.mkdir('f')]
    const before = await keys()
    expect(await ann.call('renameFile', { id: file.id, name: 'Q1/Q2.exe' })).toEqual({
      name: 'Q1-Q2.exe.txt',
    })
    await ann.call('renameFolder', { id: to, name: 'Über' })
    await ann.call('move', { files: [file.id], to })
    expect(await ann.list({ search: 'uber' })).toEqual(['Über/'])
    expect([await ann.list({ folder: to }), await ann.list({ search: 'q2' })]).toEqual([
      ['Q1-Q2.exe.txt'],
      ['Q1-Q2.exe.txt'],
    ])
    expect([await show(file.url, 'ann'), await keys()]).toEqual(['x', before])
    expect(await codeOf(ann.call('renameFile', { id: file.id, name: ' .. ' }))).toBe('bad_request')
  })

  test('two users at once make no duplicate folder and no cycle', async () => {
    const { ann, bob } = setUp()
    const refusals = async (calls) =>
      (await Promise.allSettled(calls)).flatMap(({ reason }) => reason?.code ?? [])
    expect(await refusals([ann.mkdir('same'), bob.mkdir('same')])).toEqual(['key_taken'])
    for (const round of [1, 2, 3]) {
      const [a, b] = [await ann.mkdir(`a${round}`), await ann.mkdir(`b${round}`)]
      const moves = [ann.call('move', { folders: [a], to: b }), bob.call('move', { folders: [b], to: a })]
      expect(await refusals(moves)).toEqual(['bad_request'])
    }
    expect(await ann.list()).toHaveLength(4)
  })

  test('a name that is taken stops the whole move, or the rename', async () => {
    const { ann } = setUp()
    const [file, to, twin] = [await ann.add('a.txt'), await ann.mkdir('to'), await ann.mkdir('twin')]
    await ann.mkdir('twin', to)
    expect(await codeOf(ann.call('move', { files: [file.id], folders: [twin], to }))).toBe('key_taken')
    expect(await codeOf(ann.call('renameFolder', { id: twin, name: 'to' }))).toBe('key_taken')
    expect(await ann.list()).toEqual(['to/', 'twin/', 'a.txt'])
  })

  test("the IDs of another owner's or route's library are useless", async () => {
    const { ann, eve, as } = setUp()
    const folder = await ann.mkdir('f')
    const { id } = await ann.add('a.txt', { folder })
    for (const other of [eve, inLibrary(as('ann', 'other'))]) {
      const own = await other.add('own.txt', { folder })
      const refused = [
        ['browse', { folder }],
        ['listContents', { folders: [folder] }],
        ['createFolder', { folder, name: 'x' }],
        ['renameFolder', { id: folder, name: 'x' }],
        ['renameFile', { id, name: 'x' }],
        ['move', { files: [own.id], to: folder }],
      ]
      for (const call of refused) expect(await codeOf(other.call(...call))).toBe('not_found')
      await other.call('move', { files: [id], folders: [folder], to: await other.mkdir('mine') })
      expect(await other.call('deleteItems', { files: [id], folders: [folder] })).toEqual({
        count: 0,
        attached: 0,
      })
      expect(await other.list()).toEqual(['mine/', 'own.txt'])
    }
    expect([await ann.list(), await ann.list({ folder })]).toEqual([['f/'], ['a.txt']])
  })

  test('a folder is changed or deleted only by a user who may do that to all inside it', async () => {
    const { ann, bob } = setUp({
      can: (user, action, file) => action === 'view' || file.uploadedBy === user.id,
    })
    const [folder, to] = [await ann.mkdir('f'), await ann.mkdir('to')]
    const own = await bob.add('bob.txt', { folder })
    const { id } = await ann.add('ann.txt', { folder, path: 'deep/ann.txt' })
    const refused = [
      ['deleteItems', { files: [own.id], folders: [folder] }],
      ['deleteItems', { folders: [folder], dryRun: true }],
      ['move', { folders: [folder], to }],
      ['move', { files: [own.id, id], to }],
      ['renameFolder', { id: folder, name: 'x' }],
      ['renameFile', { id, name: 'x' }],
    ]
    for (const call of refused) expect(await codeOf(bob.call(...call))).toBe('forbidden')
    expect(await bob.list({ folder })).toEqual(['deep/', 'bob.txt'])
  })

  test('deleting a folder counts attached files first, and lets an upload into it arrive at the top', async () => {
    const { ann, uploads, users, record, keys, bytes } = setUp()
    const folder = await ann.mkdir('f')
    const file = await ann.add('a.txt', { folder, path: 'deep/a.txt' })
    await ann.add('b.txt', { folder })
    await uploads.attach(record('post'), [file], { user: users.ann })
    const late = await ann.begin('late', { name: 'late.txt', folder })
    const items = { files: [file.id], folders: [folder] }
    expect(await ann.call('deleteItems', { ...items, dryRun: true })).toEqual({ count: 2, attached: 1 })
    expect(await codeOf(ann.call('deleteItems', items))).toBe('forbidden')
    expect(await keys()).toHaveLength(2)
    await ann.call('deleteItems', { ...items, evenIfAttached: true })
    expect([await keys(), await uploads.attached(record('post'))]).toEqual([[], []])
    await send(late.request, 'late')
    await ann.confirm(late.ticket)
    expect([await ann.list(), await ann.list({ search: 'deep' }), await bytes()]).toEqual([
      ['late.txt'],
      [],
      4,
    ])
  })

  test('erase leaves no folder and no name', async () => {
    const { ann, uploads, acme, tablesWith } = setUp()
    await ann.add('Forgotten.txt', { path: 'Forgotten/a.txt' })
    expect(await tablesWith(acme)).toContain('folders')
    await uploads.erase(acme)
    expect([await tablesWith(acme), await tablesWith('forgotten')]).toEqual([[], []])
  })

  test.each([
    ['browse', { sort: 'name; DROP' }],
    ['browse', { cursor: 'nonsense' }],
    ['browse', { cursor: 'file:a:b', sort: 'size' }],
    ['browse', { cursor: 'file:a:\0' }],
    ['browse', { folder: '\0' }],
    ['move', {}],
    ['createFolder', { name: '\u202e' }],
  ])('%s with %j is a bad request', async (action, fields) => {
    expect(await codeOf(setUp().ann.call(action, fields))).toBe('bad_request')
  })
}
