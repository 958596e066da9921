/**
 * When a button removes its own row, the second click of a double click lands on whatever took its place.
 * Later clicks count, so that a user can still remove several rows quickly.
 */
export const isSecondClick = (event: { detail: number }): boolean => event.detail === 2
