// Passes a request or a socket on to the process that can serve it.
import { timingSafeEqual } from 'node:crypto';
import { Agent, type IncomingMessage, type OutgoingHttpHeaders, request as send } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { VISITOR_HEADER } from '../http/app.ts';
import type { Peer } from './elsewhere.ts';

const HEADERS = { token: 'x-inktrack-peer', visitor: VISITOR_HEADER, hops: 'x-inktrack-hops' };
/** Set by infra/nginx.conf, which has a location to which a socket can be sent on. */
const REDIRECTS = 'x-inktrack-redirects';
/** Enough for a search of any cluster. It only ends a circle. */
const MOST_HOPS = 64;
/** Exporting a large class is the longest that a process is silent. */
const SILENCE_MS = 60_000;
const OF_ONE_CONNECTION = ['connection', 'keep-alive', 'transfer-encoding', 'upgrade', 'expect'];

/** An idle connection is dropped well before the other side would drop it. */
const agent = new Agent({ keepAlive: true, timeout: 30_000 });

/** How many processes have passed this request on. */
export const hopsOf = ({ headers }: Pick<IncomingMessage, 'headers'>): number =>
  Math.max(0, Number(headers[HEADERS.hops]) || 0);

export function bearsToken({ headers }: IncomingMessage, token: string): boolean {
  const [given, wanted] = [Buffer.from(String(headers[HEADERS.token])), Buffer.from(token)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

const endToEnd = ({ headers }: IncomingMessage): OutgoingHttpHeaders =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !OF_ONE_CONNECTION.includes(name)));

/** Undefined if it has not been read. */
function bodyOf({ body, headers }: FastifyRequest): Uint8Array | undefined {
  if (body === undefined || body instanceof Uint8Array) return body;
  return Buffer.from(/^application\/json/i.test(headers['content-type'] ?? '') ? JSON.stringify(body) : String(body));
}

/** Answers with what the peer answers. It is sent once at most, so nothing is done twice. */
export function forward(request: FastifyRequest, reply: FastifyReply, peer: Peer): FastifyReply {
  const giveUp = (): FastifyReply =>
    reply.code(503).header('retry-after', 2).type('application/json').send({ error: 'restarting' });
  if (hopsOf(request) >= MOST_HOPS) return giveUp();
  const body = bodyOf(request);
  const headers = {
    ...endToEnd(request.raw),
    ...(body && { 'content-length': body.length }),
    [HEADERS.token]: peer.token,
    [HEADERS.visitor]: request.ip,
    [HEADERS.hops]: hopsOf(request) + 1,
  };
  const onward = send(`http://${peer.address}`, { method: request.method, path: request.url, headers, agent });
  onward.setTimeout(SILENCE_MS, () => onward.destroy(new Error('It did not answer.')));
  onward.on('error', () => reply.sent || giveUp());
  onward.on('response', (answer) => {
    reply.hijack();
    reply.raw.writeHead(answer.statusCode ?? 502, endToEnd(answer));
    pipeline(answer, reply.raw, () => {});
  });
  reply.raw.on('close', () => reply.raw.writableFinished || onward.destroy());
  if (body) onward.end(body);
  else request.raw.pipe(onward);
  return reply;
}

/** Our nginx takes the socket to the peer itself. Behind anything else, this process carries its bytes, until `signal`. */
export function forwardSocket(request: IncomingMessage, peer: Peer, visitor: string, signal: AbortSignal): void {
  const { socket } = request;
  if (request.headers[REDIRECTS]) {
    const path = `/to-process/${peer.address}${request.url}`;
    socket.end(`HTTP/1.1 200 OK\r\nX-Accel-Redirect: ${path}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n`);
    return;
  }
  const headers = { ...request.headers, [HEADERS.token]: peer.token, [HEADERS.visitor]: visitor };
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  const { hostname, port } = new URL(`http://${peer.address}`);
  const onward = connect({ host: hostname.replace(/[[\]]/g, ''), port: Number(port || 80), noDelay: true, signal });
  onward.write(`GET ${request.url} HTTP/1.1\r\n${lines.join('')}\r\n`, 'latin1');
  pipeline(socket, onward, socket, () => {
    socket.destroy();
    onward.destroy();
  });
}
