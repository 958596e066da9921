import type { UploaderEvents } from '../types.ts'

/** An app's listener that throws is reported like any uncaught error, and the queue goes on. */
export function safely(listener: () => void): void {
  try {
    listener()
  } catch (error) {
    ;(globalThis.reportError ?? console.error)(error)
  }
}

type Name = keyof UploaderEvents

export class Events {
  readonly listeners: Partial<Record<Name, Set<(...args: never[]) => void>>> = {}

  on<N extends Name>(name: N, listener: UploaderEvents[N]): () => void {
    this.listeners[name] ??= new Set()
    this.listeners[name].add(listener)
    return () => void this.listeners[name]?.delete(listener)
  }

  emit<N extends Name>(name: N, ...args: Parameters<UploaderEvents[N]>): void {
    for (const listener of [...(this.listeners[name] ?? [])])
      safely(() => listener(...(args as unknown as never[])))
  }
}
