import { expect, test } from 'vitest'
import { zipNames, zipPaths } from './zip-names.ts'

test.each([
  ['con.txt', '_con.txt'],
  ['NUL', '_NUL'],
  ['aux.tar.gz', '_aux.tar.gz'],
  ['Prn .txt', '_Prn .txt'],
  ['com1.log', '_com1.log'],
  ['LPT².log', '_LPT².log'],
  ['conout$', '_conout$'],
  ['console.txt', 'console.txt'],
  ['com10.txt', 'com10.txt'],
  ['my.con', 'my.con'],
  ['../a:b?.txt', '.._a_b_.txt'],
  ['..', '._'],
  ['notes ', 'notes_'],
  ['\ud83d.txt', '_.txt'],
  ['', '_'],
])('%j is named %j in a zip', (given, name) => {
  expect(zipNames([given])).toEqual([name])
})

test('names that a disk would take for the same are numbered', () => {
  expect(zipNames(['con.txt', '_CON.txt', 'οδός.txt', 'οδόσ.txt', '.env', '.env'])).toEqual([
    '_con.txt',
    '_CON (2).txt',
    'οδός.txt',
    'οδόσ (2).txt',
    '.env',
    '.env (2)',
  ])
})

test.each(['a'.repeat(251), '😀'.repeat(62), `con.${'a'.repeat(247)}`])(
  'a name stays within 255 bytes, and keeps its extension and its whole letters: %#',
  (stem) => {
    const names = zipNames(Array(11).fill(`${stem}.txt`))
    expect(new Set(names).size).toBe(11)
    for (const name of names) {
      expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255)
      expect(name).toMatch(/^\P{Cs}{60,}\.txt$/u)
    }
  },
)

test('folders are kept, made safe, and never share a name with another folder or a file', () => {
  const paths = ['a/x.jpg', 'b/x.jpg', 'a/x.jpg', 'A/x.jpg', 'b', '../con/y', 'a/c/z']
  expect(zipPaths(paths.map((path) => path.split('/')))).toEqual([
    'a/x.jpg',
    'b/x.jpg',
    'a/x (2).jpg',
    'A (2)/x.jpg',
    'b (2)',
    '._/_con/y',
    'a/c/z',
  ])
})
