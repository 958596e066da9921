// The little of PDF.js that we use. The app brings the library, so its types are not ours to import.

interface Viewport {
  width: number
  height: number
}

export interface PdfJsPage {
  getViewport(options: { scale: number }): Viewport
  render(options: { canvas: HTMLCanvasElement; viewport: Viewport; intent: string }): {
    promise: Promise<void>
    cancel(): void
  }
  streamTextContent(): ReadableStream<{ items: { str?: string; hasEOL?: boolean }[] }>
  cleanup(): void
}

export interface PdfJs {
  getDocument(options: object): {
    promise: Promise<{ numPages: number; getPage(number: number): Promise<PdfJsPage> }>
    destroy(): Promise<void>
  }
}
