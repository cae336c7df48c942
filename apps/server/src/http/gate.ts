// What every request and every socket must pass, before its route sees it.
import type { IncomingMessage } from 'node:http';
import { Allowance, AllowanceByAddress } from '../allowance.ts';
import type { Logger } from '../operating/logger.ts';
import { isForThisServer, isFromOwnPage, type Names } from './origins.ts';

const REQUESTS_PER_SECOND = 500;
const BURST_SECONDS = 6;
/** A page brings many files, and a whole year may open it at one bell. */
const COSTS: Record<string, number> = { '/assets/*': 0.1 };
const SOCKET = 'socket';

export const BARRIERS = {
  unknownHost: {
    status: 403,
    detail: 'This server does not know the name in the address. Add that name to --allow-hosts.',
  },
  foreignOrigin: {
    status: 403,
    detail: "The request came from another site's page. Behind a proxy, pass on the Host header or set --public-url.",
  },
  tooFast: { status: 429, detail: 'This address has sent too many requests. Wait a moment.' },
  tooLarge: { status: 413, detail: 'This request can have no body.' },
};

export type Barrier = keyof typeof BARRIERS;

export interface GateOptions extends Names {
  /** For each route, from one address. */
  requestsPerSecond?: number;
}

const onlyReads = ({ method }: IncomingMessage): boolean => method === 'GET' || method === 'HEAD';
const hasBody = ({ headers }: IncomingMessage): boolean =>
  Number(headers['content-length']) > 0 || 'transfer-encoding' in headers;

export class Gate {
  /** Each route has its own, so that a pupil who floods one leaves the others to the rest of the school. */
  private readonly requests: AllowanceByAddress;
  private readonly warnings = new Allowance(5, 1 / 60);

  constructor(
    private readonly options: GateOptions,
    private readonly logger: Logger,
  ) {
    const { requestsPerSecond = REQUESTS_PER_SECOND } = options;
    this.requests = new AllowanceByAddress(BURST_SECONDS * requestsPerSecond, requestsPerSecond);
  }

  /** `route` is a pattern, and undefined for a socket. */
  barrierTo(request: IncomingMessage, address: string, route = SOCKET): Barrier | undefined {
    // A load balancer asks by any name.
    if (route !== '/healthz' && !isForThisServer(request, this.options)) return this.warn('unknownHost', request);
    if ((route === SOCKET || !onlyReads(request)) && !isFromOwnPage(request, this.options))
      return this.warn('foreignOrigin', request);
    if (!this.requests.spend(`${address} ${route}`, COSTS[route] ?? 1)) return 'tooFast';
    // Fastify's own limit covers only the methods whose bodies it reads.
    return onlyReads(request) && hasBody(request) ? 'tooLarge' : undefined;
  }

  /** For a request that its route found too fast: one pupil's flood then uses up their own limit, and not the school's. */
  refund(address: string, route: string): void {
    this.requests.spend(`${address} ${route}`, -(COSTS[route] ?? 1));
  }

  private warn(barrier: Barrier, { headers }: IncomingMessage): Barrier {
    const given = (barrier === 'unknownHost' ? headers.host : headers.origin)?.slice(0, 100);
    if (this.warnings.spend()) this.logger.warn({ given }, `A request was refused. ${BARRIERS[barrier].detail}`);
    return barrier;
  }
}
