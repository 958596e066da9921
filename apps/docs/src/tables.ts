// Writes the manual's tables of props and options from the doc comments, so that each fact stands once.
//
//   <!-- table: packages/server/src/config/options.ts#EndpointOptions Option except=bucket,secret -->
//   <!-- end -->
//
// The word after the type heads the first column. `only=` and `except=` choose among the type's members.

import { join } from 'node:path'
import { API, type Symbol as Member, SignatureKind, SymbolFlags } from 'typescript/sync'
import { pagesOnDisk, ROOT, read } from './contents.ts'

const TABLE = /^(<!-- table: (\S+)#(\w+) (\w+)(?: (only|except)=(\S+))? -->\n)[\s\S]*?(?=^<!-- end -->$)/gm

/** Each page that has such a table, with its text as it should be. */
export function pagesWithTables(): Map<string, string> {
  const pages = pagesOnDisk().filter((page) => read(page).includes('<!-- table: '))
  const files = pages.flatMap((page) =>
    [...read(page).matchAll(TABLE)].map(([, , file = '']) => join(ROOT, file)),
  )
  const api = new API({ cwd: ROOT })
  try {
    const { options } = api.parseConfigFile(join(ROOT, 'tsconfig.base.json'))
    const { checker } = api.createProgram([...new Set(files)], options).getProject()

    function membersOf(file: string, name: string): readonly Member[] {
      const module = checker.getSymbolOfSourceFile(join(ROOT, file))
      const exported = module && checker.getExportsOfModule(module).find((one) => one.name === name)
      if (!exported) throw new Error(`A table in the manual names ${name}, which ${file} does not export.`)
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      // The members of React's and the DOM's own types are not ours to list.
      return checker
        .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
        .filter((member) => !member.name.startsWith('~'))
        .filter(({ declarations }) => declarations.some(({ path }) => !path.includes('/node_modules/')))
    }

    function rowOf(member: Member): string {
      const type = checker.getTypeOfSymbol(member)
      const defined = type && checker.getNonNullableType(type)
      const [signature] = defined ? checker.getSignaturesOfType(defined, SignatureKind.Call) : []
      const parameters = signature
        ? `(${signature
            .getParameters()
            .map(({ name }) => name)
            .join(', ')})`
        : ''
      const text = checker
        .getDocumentationCommentOfSymbol(member)
        .replace(/\s+/g, ' ')
        .replaceAll('|', '\\|')
        .trim()
      return `| \`${member.name}${parameters}\` | ${text} |\n`
    }

    function tableOf(file: string, name: string, heading: string, choice?: string, list = ''): string {
      const members = membersOf(file, name)
      const named = list
        .split(',')
        .filter(Boolean)
        .map((one) => {
          const member = members.find((candidate) => candidate.name === one)
          if (!member) throw new Error(`A table in the manual names ${one}, which ${name} does not have.`)
          return member
        })
      const chosen = choice === 'only' ? named : members.filter((member) => !named.includes(member))
      return `| ${heading} | Description |\n| --- | --- |\n${chosen.map(rowOf).join('')}`
    }

    const fill = (text: string): string =>
      text.replace(
        TABLE,
        (_, start, file, name, heading, choice, list) =>
          `${start}\n${tableOf(file, name, heading, choice, list)}\n`,
      )
    return new Map(pages.map((page) => [page, fill(read(page))]))
  } finally {
    api.close()
  }
}
