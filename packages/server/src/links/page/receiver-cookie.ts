// Recognises a receiver who reloads a limited link's page, so that trying a download again costs nothing.

const NAME = 'bucketdrop-receiver'
const PATTERN = new RegExp(`(?:^|; *)${NAME}=([\\w-]{16,64})(?:;|$)`)

export const receiverIn = (request: Request): string | undefined =>
  PATTERN.exec(request.headers.get('cookie') ?? '')?.[1]

/** The cookie ends with the browser's session. */
export function keepReceiver(request: Request, response: Response, receiver: string): void {
  if (receiverIn(request) === receiver) return
  const secure = request.url.startsWith('https:') ? '; Secure' : ''
  response.headers.set('set-cookie', `${NAME}=${receiver}; HttpOnly; SameSite=Lax${secure}`)
}
