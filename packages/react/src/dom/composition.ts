/**
 * Whether an input method has used this key, for example to confirm a word. Safari ends the composition before
 * it sends the key, so only `keyCode` tells there.
 */
export const isForComposition = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229
