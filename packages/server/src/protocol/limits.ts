/** What one request may carry. docs/reference/protocol.md states the same figures. */
export const MAX_BODY_BYTES: number = 1024 * 1024
/** The receiver's form: a password and a pass, percent-encoded. */
export const MAX_FORM_BYTES: number = 16 * 1024
export const MAX_BATCH = 100
export const MAX_FIRST_PARTS = 12
export const MAX_EVEN_FIRST_PARTS = 48
export const MAX_NAME_LENGTH = 1024
export const MAX_META_BYTES = 2048
export const MAX_PASSWORD_LENGTH = 1024
export const MAX_COPIES = 6
export const MAX_COPY_WIDTH = 4096
export const MAX_TITLE_LENGTH = 200
export const MAX_MESSAGE_LENGTH = 2000
export const MAX_SENDER_LENGTH = 100
export const MAX_TOKEN_LENGTH = 32_768

export const MAX_POST_FORM_SIZE: number = 1024 * 1024
export const TICKET_LIFETIME: number = 7 * 86_400
/** How long the presigned URL of one download through a link is valid, in seconds. */
export const DOWNLOAD_URL_LIFETIME = 60
/** How many of a file's first bytes `checkContent` reads. */
export const START_LENGTH = 4096
