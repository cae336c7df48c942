// Keeps other sites' pages from using a visitor's browser against this server.
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { type Proxies, saysItWasForwarded } from './visitor.ts';

/** No stranger can register a name without a dot, or one with these endings. */
const LOCAL_NAME = /^[^.]+$|\.(localhost|local|localdomain|lan|home|corp|internal|home\.arpa|test)$/;
const MACHINE = hostname().toLowerCase();

export interface Names extends Proxies {
  publicUrl?: string;
  lan?: boolean;
  /** The host names by which people reach the server, besides that of `publicUrl`. */
  allowHosts?: string[];
  clusterAddress?: string;
}

const urlOf = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);
const nameOf = (url: URL): string => url.hostname.replace(/^\[|\]$|\.$/g, '');

export function hostNameOf({ headers }: IncomingMessage): string | undefined {
  const url = urlOf(`http://${headers.host}`);
  return url && nameOf(url);
}

function isDeclared(name: string, { publicUrl, allowHosts = [] }: Names): boolean {
  return allowHosts.includes(name) || (publicUrl !== undefined && name === nameOf(new URL(publicUrl)));
}

/** In DNS rebinding, a stranger points a name of their own at this server, and so shares an origin with it. */
export function isForThisServer(request: IncomingMessage, names: Names): boolean {
  const { host } = request.headers;
  if (host === undefined) return true;
  const name = hostNameOf(request);
  if (name === undefined) return false;
  if (isIP(name) || LOCAL_NAME.test(name) || name === MACHINE || name === names.clusterAddress) return true;
  if (isDeclared(name, names)) return true;
  if (names.allowHosts?.length) return false;
  // With no list, a school's own name or a tunnel's cannot be told from a stranger's. But neither leads straight to
  // a port that only this machine can reach.
  const isDirect = Number(new URL(`http://${host}`).port || 80) === request.socket.localPort;
  return Boolean(names.lan || names.clusterAddress) || !isDirect;
}

/** Whether a request comes from one of this server's own pages, or from no browser at all. */
export function isFromOwnPage(request: IncomingMessage, names: Names): boolean {
  const { origin, host, 'x-forwarded-host': forwardedHost, 'sec-fetch-site': site } = request.headers;
  if (origin === undefined || origin === names.publicUrl || site === 'same-origin') return true;
  const page = urlOf(origin);
  if (!page || !/^https?:$/.test(page.protocol)) return false;
  if (names.allowHosts?.includes(nameOf(page))) return true;
  // A proxy may put its own target in Host, or drop the port. Another site's page cannot add a header without leave.
  const asked = [host, ...String(forwardedHost ?? '').split(',')].map((each) => each?.trim().toLowerCase());
  const wholeHost = `${page.hostname}:${page.port || (page.protocol === 'https:' ? 443 : 80)}`;
  const mayLackPort = page.port === '' || names.behindProxy || saysItWasForwarded(request);
  return asked.some((each) => each === wholeHost || (mayLackPort && each === page.hostname));
}
