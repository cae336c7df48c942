// Who sent a request, as far as limits care.
import type { IncomingMessage } from 'node:http';
import { isIP, isIPv4 } from 'node:net';
import ipaddr from 'ipaddr.js';

export const VISITOR_HEADER = 'x-inktrack-visitor';
const FORWARDING_HEADERS = [
  'forwarded',
  'via',
  'x-forwarded-for',
  'x-forwarded-host',
  'x-forwarded-proto',
  'x-real-ip',
];

export interface Proxies {
  /** Whether one proxy stands between the server and everyone, and says truly where each request came from. */
  behindProxy?: boolean;
  /** Whether another process of the cluster forwarded the request, with the visitor's address in `VISITOR_HEADER`. */
  isPeer?: (request: IncomingMessage) => boolean;
}

/** An IPv6 device picks any address of its /64 that it likes, so the /64 counts as one. Some proxies add a port. */
function networkOf(text: string): string | undefined {
  const bare = text.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  if (!isIP(bare) || !ipaddr.isValid(bare)) return undefined;
  const address = ipaddr.process(bare);
  if (address instanceof ipaddr.IPv4) return address.toString();
  return new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0]).toString();
}

export function visitorOf(request: IncomingMessage, { behindProxy, isPeer }: Proxies): string {
  const { headers, socket } = request;
  const told = isPeer?.(request) ? headers[VISITOR_HEADER] : behindProxy && headers['x-forwarded-for'];
  const last = typeof told === 'string' ? networkOf(told.slice(told.lastIndexOf(',') + 1)) : undefined;
  const direct = socket.remoteAddress ?? '';
  return last ?? (isIPv4(direct) ? direct : (networkOf(direct) ?? ''));
}

/** Anyone can claim this, so it is never a reason for trust. */
export const saysItWasForwarded = ({ headers }: IncomingMessage): boolean =>
  FORWARDING_HEADERS.some((name) => name in headers);
