import { BINARY_FORMATS, type Format, HTML, MAC_PROGRAM, SVG, TAR, TEXT, WINDOWS_PROGRAM } from './formats.ts'

const HTML_TAG =
  /^<(!doctype\s+html|html|head|body|script|iframe|title|meta|style|link|div|table|h1|img|a|p)[\s/>]/i
const SVG_TAG = /^<(!doctype\s+svg|(\w+:)?svg)[\s/>]/i
/** What may come before a document's first tag. */
const PROLOG = /^(\s|<\?.*?\?>|<!--.*?-->)*/s
const PICTURE_BRAND = /^.{4}ftyp(hei[cxms]|hev[cxms]|m[is]f[12]|avi[fs])/s

/** Decodes one character per byte, or per UTF-16 unit. That is enough, because only ASCII is searched for. */
function charactersOf(bytes: Uint8Array): string {
  const raw = String.fromCharCode(...bytes)
  const low = ['\xff\xfe', '\xfe\xff'].indexOf(raw.slice(0, 2))
  if (low < 0) return raw.replace(/^\xef\xbb\xbf/, '')
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const units = Array.from({ length: bytes.length >> 1 }, (_, index) => view.getUint16(index * 2, low === 0))
  return String.fromCharCode(...units.slice(1))
}

/** Text has no control codes but tabs, line and page breaks, escapes, and the end mark of DOS. */
const isText = (characters: string): boolean =>
  ![...characters].some((one) => one < ' ' && !'\t\n\v\f\r\x1a\x1b'.includes(one))

async function binaryFormat(bytes: Uint8Array, start: string): Promise<Format | undefined> {
  // A tar archive starts with a file name, which can look like any other format's signature.
  if (start.startsWith('ustar', 257)) return TAR
  if (start.startsWith('MZ') && start.slice(0, 64).includes('\0')) return WINDOWS_PROGRAM
  // Mach-O programs. The second test is for universal binaries, whose signature Java classes share. A class has
  // its version where a binary has its number of architectures.
  if (/^([\xce\xcf]\xfa\xed\xfe|\xfe\xed\xfa[\xce\xcf])/.test(start)) return MAC_PROGRAM
  if (start.startsWith('\xca\xfe\xba\xbe\0\0\0') && start.charCodeAt(7) < 20) return MAC_PROGRAM
  const brand = PICTURE_BRAND.exec(start)?.[1]
  if (brand) return BINARY_FORMATS[brand.startsWith('avi') ? 'avif' : 'heif']
  // Loaded on demand, because the library builds a table on import.
  const library = await import('magic-bytes.js')
  const names = library.filetypename(bytes)
  // A bitmap's signature is only two letters, so also check that its header length is plausible.
  const isLikely = (name: string) => name !== 'bmp' || start.startsWith('\0\0\0', 15)
  return Object.entries(BINARY_FORMATS).find(([name]) => names.includes(name) && isLikely(name))?.[1]
}

/** The format of a file that starts with these bytes, where that is known. */
export async function detectFormat(bytes: Uint8Array): Promise<Format | undefined> {
  if (!bytes.length) return undefined
  const start = charactersOf(bytes)
  const firstTag = start.replace(PROLOG, '')
  if (HTML_TAG.test(firstTag)) return HTML
  if (SVG_TAG.test(firstTag)) return SVG
  if (/^\s*%PDF-\d/.test(start)) return BINARY_FORMATS.pdf
  return isText(start) ? TEXT : binaryFormat(bytes, start)
}

/** Readers allow other bytes before a PDF's header, and some mail and web servers put them there. */
export const hasPdfHeader = (bytes: Uint8Array): boolean =>
  charactersOf(bytes.subarray(0, 1024)).includes('%PDF-')
