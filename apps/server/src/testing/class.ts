import { until } from './visitor.ts';

export * from './programs.ts';

/** Whoever holds a key to a class, or nobody. It speaks real HTTP. */
export class Caller {
  constructor(server, key = '') {
    this.server = server;
    this.key = key;
  }

  static async found(server, name = 'Year 7') {
    const host = new Caller(server, (await new Caller(server).ok('POST', '/api/classes', { name })).key);
    host.code = (await host.view()).code;
    return host;
  }

  async send(method, path, body, headers = {}) {
    const isFile = body instanceof Uint8Array;
    return fetch(`http://127.0.0.1:${this.server.port}${path.startsWith('/api/') ? '' : '/api/class'}${path}`, {
      method,
      headers: {
        authorization: `Bearer ${this.key}`,
        ...(body !== undefined && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }),
        ...headers,
      },
      body: isFile || body === undefined ? body : JSON.stringify(body),
    });
  }

  async ok(...request) {
    const response = await this.send(...request);
    if (!response.ok) throw new Error(`${request[0]} ${request[1]}: ${await response.text()}`);
    if (response.headers.get('content-type')?.includes('json')) return response.json();
    return Buffer.from(await response.arrayBuffer());
  }

  /** The problem that a request is declined with, or "accepted". */
  async problem(...request) {
    const response = await this.send(...request);
    return response.ok ? 'accepted' : (await response.json()).error;
  }

  view() {
    return this.ok('GET', '');
  }

  /** For the host: lets a pupil join. */
  async admit(name, more) {
    const { key } = await this.ok('POST', '/api/classes/join', { code: this.code, name, ...more });
    const pupil = new Caller(this.server, key);
    const { pupilId, player } = await pupil.view();
    return Object.assign(pupil, { pupilId, playerId: player.id });
  }

  async handIn(program) {
    await this.ok('PUT', '/hand-in', { program });
    return this.verdict();
  }

  verdict() {
    return this.when('', ({ player }) => player.handIn.verdict);
  }

  /** Asks, as a page does, until `find` finds something. */
  when(path, find) {
    return until(async () => {
      await new Promise((resolve) => setTimeout(resolve, 50));
      return find(await this.ok('GET', path));
    });
  }

  tournament(id, isReady = ({ state }) => state === 'over') {
    return this.when(`/tournaments/${id}`, (view) => isReady(view) && view);
  }
}
