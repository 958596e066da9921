import { BucketdropError } from '@bucketdrop/server'

/** `attach` throws a message for the user if a file is gone, or is not theirs. This turns it into a form's error. */
export function formError(error: unknown): { error: string } {
  if (error instanceof BucketdropError) return { error: error.message }
  throw error
}
