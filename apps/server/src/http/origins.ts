import type { IncomingMessage } from 'node:http';

/** Whether a request comes from one of this server's own pages, or from no browser at all. */
export function isFromOwnPage({ headers }: IncomingMessage, publicUrl: string | undefined): boolean {
  const { origin, host } = headers;
  if (origin === undefined || origin === publicUrl) return true;
  return URL.canParse(origin) && [new URL(origin).host, new URL(origin).hostname].includes(host ?? '');
}
