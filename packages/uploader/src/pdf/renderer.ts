export interface PdfPage {
  /** Width over height. */
  ratio: number
  /**
   * Draws the page on a new canvas, which is narrower than `width` if it would be too large. Drawing waits while
   * the tab is hidden, unless it is `inBackground`.
   */
  draw(width: number, signal: AbortSignal, inBackground?: boolean): Promise<HTMLCanvasElement>
  text(): Promise<string>
}

export interface Pdf {
  pageCount: number
  /** Pages are counted from 1. */
  page(number: number): Promise<PdfPage>
}

export interface PdfRenderer {
  /** The largest PDF that it opens, in bytes. */
  maxSize: number
  /** Opens a PDF until `signal` aborts. A locked one rejects with an error named `PasswordException`. */
  open(file: Blob, signal: AbortSignal, password?: string): Promise<Pdf>
}

/** By media type. It is empty until the app calls `enablePdf`. */
export const renderers: Map<string, PdfRenderer> = /* @__PURE__ */ new Map()
