import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { Health } from '../operating/health.ts';
import { openLogger } from '../operating/logger.ts';
import { Metrics } from '../operating/metrics.ts';
import { ask, UPGRADE } from '../testing/request.ts';
import { startTestServer } from '../testing/server.ts';
import { type GuardedApp, makeApp } from './app.ts';

/** No allowance refills, however slowly the test runs. */
const stopClock = () => vi.spyOn(performance, 'now').mockReturnValue(performance.now());

describe('every route of a real server', () => {
  /** Those that take more than 4,096 bytes. */
  const LARGE_BODIES = {
    'POST /api/work': 6_000_000,
    'POST /api/classes/restore': 250_000_000,
    'POST /api/class/roster': 200_000,
    'POST /api/class/roster/preview': 200_000,
    'PUT /api/class/hand-in': 1_500_000,
    'PATCH /api/class/handouts': 1_500_000,
    'PUT /api/class/handouts/arena': 500_000,
    'PUT /api/class/contest/arena': 500_000,
    'PUT /api/class/contest/robot': 500_000,
  };
  const routes = [];
  let server: Awaited<ReturnType<typeof startTestServer>>;
  let pagesFolder: string;
  let visitors = 0;
  const newVisitor = () => ({ 'x-forwarded-for': `10.0.${++visitors >> 8}.${visitors & 255}` });
  const pathOf = ({ url }) => url.replace(/:\w+|\*/g, 'x');
  const named = ({ method, url }) => `${method} ${url}`;
  const send = (route, headers) => ask(server.port, pathOf(route), { method: route.method, headers });
  async function answersOf(list, answer) {
    const answers = [];
    for (const route of list) answers.push([named(route), await answer(route)]);
    expect(answers.length).toBeGreaterThan(20);
    return answers;
  }

  beforeAll(async () => {
    pagesFolder = mkdtempSync(join(tmpdir(), 'inktrack-'));
    mkdirSync(join(pagesFolder, 'assets'));
    writeFileSync(join(pagesFolder, 'index.html'), '<!doctype html><meta nonce="STYLE_NONCE">');
    const note = ({ method, url, bodyLimit }) => {
      for (const each of [method].flat()) if (each !== 'HEAD') routes.push({ method: each, url, bodyLimit });
    };
    const watch = ({ fastify }) => fastify.addHook('onRoute', note);
    subscribe('fastify.initialization', watch);
    server = await startTestServer({ pagesFolder, behindProxy: true, requestsPerSecond: 1, log: () => {} });
    unsubscribe('fastify.initialization', watch);
    routes.push({ method: 'GET', url: '/nowhere' }, { method: 'POST', url: '/nowhere' });
  });
  afterAll(async () => {
    await server.stop();
    rmSync(pagesFolder, { recursive: true });
  });

  test('has a rate limit, which leaves other addresses alone', async () => {
    stopClock();
    expect(routes.map(named)).toEqual(expect.arrayContaining(['POST /matchmake/create/arena', 'GET /assets/*']));
    const answers = await answersOf(routes, async (route) => {
      const flooder = newVisitor();
      let answer = await send(route, flooder);
      for (let i = 0; i < 200 && answer.status !== 429; i++) answer = await send(route, flooder);
      return answer.headers['retry-after'] === '1' && (await send(route, newVisitor())).status !== 429;
    });
    expect(answers.filter(([, isLimited]) => !isLimited)).toEqual([]);
  });

  test('refuses a body past its size without waiting for it', async () => {
    const large = routes.filter(({ bodyLimit }) => bodyLimit > 4096);
    expect(Object.fromEntries(large.map((route) => [named(route), route.bodyLimit]))).toEqual(LARGE_BODIES);
    const { key } = JSON.parse(
      (
        await ask(server.port, '/api/classes', {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: '{"name":"A"}',
        })
      ).text,
    );
    const answers = await answersOf(routes, async (route) => {
      const size = { 'content-type': 'application/json', 'content-length': (route.bodyLimit ?? 4096) + 1 };
      return (await send(route, { ...newVisitor(), ...size, authorization: `Bearer ${key}` })).status;
    });
    expect(answers.filter(([, status]) => ![400, 403, 413].includes(status))).toEqual([]);
  });

  test("that changes anything refuses another site's page, and so does a socket", async () => {
    const from = (origin) => ({ ...newVisitor(), origin });
    const changing = routes.filter(({ method }) => method !== 'GET');
    const answers = await answersOf(changing, async (route) => (await send(route, from('https://other.example'))).text);
    expect(answers.filter(([, text]) => !text.includes('foreignOrigin'))).toEqual([]);
    const socket = async (headers) => (await ask(server.port, '/p/r', { headers: { ...UPGRADE, ...headers } })).status;
    expect([401, 403]).toContain(await socket(from('https://other.example')));
    expect(await socket(from(`http://127.0.0.1:${server.port}`))).toBe(101);
    expect(await socket(newVisitor())).toBe(101);
  });

  test('sends the safety headers, as does the answer to a garbled address', async () => {
    const answers = await answersOf([...routes, { method: 'GET', url: '/join/%E0%A4%A' }], async (route) => {
      const { headers } = await send(route, newVisitor());
      return `${headers['x-content-type-options']} ${headers['content-security-policy']}`;
    });
    expect(answers.filter(([, text]) => !/^nosniff default-src 'none';.*frame-ancestors 'none'/.test(text))).toEqual(
      [],
    );
    expect(answers.filter(([, text]) => /(?<!style-src-attr )'unsafe-inline'/.test(text))).toEqual([]);
  });

  test('that is a page gives its styles a nonce of their own', async () => {
    const nonces = [];
    for (const url of ['/', '/', '/practice']) {
      const { headers, text } = await send({ method: 'GET', url }, newVisitor());
      const [, nonce] = /style-src 'self' 'nonce-([^']{20,})'/.exec(headers['content-security-policy']);
      expect(text).toBe(`<!doctype html><meta nonce="${nonce}">`);
      nonces.push(nonce);
    }
    expect(new Set(nonces).size).toBe(3);
  });
});

describe('the app by itself', () => {
  let app: GuardedApp['app'];
  afterEach(() => app.close());

  async function listening(options = {}) {
    const lines = [];
    const health = new Health();
    const logger = openLogger({ ...options, writeLog: (line) => lines.push(JSON.parse(line)) });
    ({ app } = makeApp(options, { logger, health, metrics: new Metrics() }));
    app.all('/who', async ({ ip }) => ip);
    app.get('/busy', (_request, reply) => reply.code(429).send({ error: 'ownLimit' }));
    app.get('/fault/:code', async () => {
      throw new Error(options.fault);
    });
    await app.listen({ port: 0, host: '127.0.0.1' });
    const { port } = app.server.address();
    const send = (path, headers = {}, method = 'GET') => {
      const filled = Object.entries(headers).map(([name, value]) => [name, String(value).replace('PORT', port)]);
      return ask(port, path, { method, headers: Object.fromEntries(filled) });
    };
    return { send, health, lines };
  }

  const PUBLIC = { publicUrl: 'https://robots.example.org', behindProxy: true };
  const PROXIED = { 'x-forwarded-for': '192.0.2.1' };
  const page = (host, scheme = 'http') => ({ host, origin: `${scheme}://${host}` });

  test.each([
    ['a program with no Origin', {}, {}, 'ok'],
    ['a LAN address', {}, page('192.168.1.20:PORT'), 'ok'],
    ['an IPv6 address', {}, page('[fd00::1]:PORT'), 'ok'],
    ["a computer's bare name", {}, page('teacher-pc:PORT'), 'ok'],
    ['an mDNS name', PUBLIC, page('teacher.local:PORT'), 'ok'],
    ["a school's name that is allowed", { allowHosts: ['pc.school.example'] }, page('pc.school.example:PORT'), 'ok'],
    ['the public name', PUBLIC, { ...page('robots.example.org', 'https'), ...PROXIED }, 'ok'],
    ['a proxy that rewrites Host', PUBLIC, { origin: 'https://robots.example.org' }, 'ok'],
    ['a proxy that drops the port', {}, { host: 'a.example', origin: 'https://a.example:8443', ...PROXIED }, 'ok'],
    ['a tunnel with a new name', {}, { ...page('x1.tunnel.example', 'https'), ...PROXIED }, 'ok'],
    ['a tunnel that rewrites Host', {}, { origin: 'https://t.example', 'x-forwarded-host': 't.example' }, 'ok'],
    ["Vite's proxy", {}, { origin: 'http://localhost:5173', 'sec-fetch-site': 'same-origin' }, 'ok'],
    ['a rebound name', {}, page('other.example:PORT'), 'unknownHost'],
    ['a rebound name that claims a proxy', {}, { ...page('other.example:PORT'), ...PROXIED }, 'unknownHost'],
    ['a name that only begins like ours', {}, page('localhost.other.example:PORT'), 'unknownHost'],
    ["a school's name on its network, with no list", { lan: true }, page('pc.school.example:PORT'), 'ok'],
    ['a second name of a proxy, with no list', PUBLIC, { ...page('other.example'), ...PROXIED }, 'ok'],
    ['a name that is not on the list', { lan: true, allowHosts: ['a.example'] }, page('b.example'), 'unknownHost'],
    ['another site', PUBLIC, { host: 'robots.example.org', origin: 'https://other.example' }, 'foreignOrigin'],
    ['another port of this machine', {}, { host: 'localhost:PORT', origin: 'http://localhost:1' }, 'foreignOrigin'],
    ['a sandboxed frame', {}, { origin: 'null' }, 'foreignOrigin'],
  ])('%s', async (_, options, headers, expected) => {
    const { status, text } = await (await listening(options)).send('/who', headers, 'POST');
    expect(status === 200 ? 'ok' : JSON.parse(text).error).toBe(expected);
  });

  test.each([
    [{}, '192.0.2.1', '127.0.0.1'],
    [{ behindProxy: true }, '10.9.9.9, 192.0.2.1', '192.0.2.1'],
    [{ behindProxy: true }, '192.0.2.1:50123', '192.0.2.1'],
    [{ behindProxy: true }, '::ffff:192.0.2.1', '192.0.2.1'],
    [{ behindProxy: true }, '2001:db8:1:2:aaaa::5', '2001:db8:1:2::'],
    [{ behindProxy: true }, '[2001:DB8:1:2::6]:443', '2001:db8:1:2::'],
    [{ behindProxy: true }, 'unknown', '127.0.0.1'],
    [{ behindProxy: true, isPeer: () => true }, '192.0.2.1', '198.51.100.7'],
  ])('with %o, a request forwarded for %s counts as from %s', async (options, forwarded, expected) => {
    const { send } = await listening(options);
    const { text } = await send('/who', { 'x-forwarded-for': forwarded, 'x-inktrack-visitor': '198.51.100.7' });
    expect(text).toBe(expected);
  });

  test("what a route refuses as too fast does not use up the school's allowance", async () => {
    stopClock();
    const { send } = await listening({ requestsPerSecond: 1 });
    for (let i = 0; i < 20; i++) expect((await send('/busy')).text).toContain('ownLimit');
  });

  test.each([
    ['this machine', {}, {}, 200],
    ['this machine, past a declared proxy', PUBLIC, {}, 200],
    ['a visitor through a proxy', PUBLIC, PROXIED, 403],
    ['a visitor through a silent proxy', { publicUrl: PUBLIC.publicUrl }, {}, 403],
    ['a visitor by a LAN name', {}, { host: 'teacher.local' }, 403],
    ['a visitor through a peer', { isPeer: () => true }, {}, 403],
    ['the bearer of the token', { metricsToken: 'sesame' }, { authorization: 'Bearer sesame', ...PROXIED }, 200],
    ['the bearer of another', { metricsToken: 'sesame' }, { authorization: 'Bearer barley' }, 403],
  ])('the metrics, for %s', async (_, options, headers, status) => {
    expect((await (await listening(options)).send('/metrics', headers)).status).toBe(status);
  });

  test('health names the checks that fail or hang, and asks one that hangs only once', async () => {
    const { send, health } = await listening();
    let asked = 0;
    health.add('well', () => {});
    expect(await send('/healthz', { host: 'any.example' })).toMatchObject({ status: 200, text: '{"ok":true}' });
    health.add('broken', () => Promise.reject(new Error('postgres://a:secret@b')));
    health.add('hanging', () => new Promise(() => asked++));
    const text = '{"ok":false,"checks":{"well":"ok","broken":"failed","hanging":"slow"}}';
    expect(await Promise.all([send('/healthz'), send('/healthz')])).toMatchObject(Array(2).fill({ status: 503, text }));
    expect(asked).toBe(1);
  });

  test('a fault is logged without the secrets that it quotes', async () => {
    const garbled = await Promise.resolve('{"name":Ada}').then(JSON.parse).catch(String);
    const fault = `redis://:hunter2@cache, p@ss word, correct horse, key-${'ab'.repeat(26)}, ${garbled}`;
    const secrets = { password: 'correct horse', databaseUrl: 'postgres://a:p%40ss%20word@db/b' };
    const { send, lines } = await listening({ ...secrets, fault });
    await send('/fault/BCDFG');
    await expect.poll(() => lines).toMatchObject([{ level: 'error', route: '/fault/:code', status: 500 }]);
    expect(lines[0].msg).toContain('redis://[hidden]@cache, [hidden], [hidden], key-[hidden], SyntaxError');
    expect(JSON.stringify(lines)).not.toMatch(/Ada|BCDFG/);
  });
});
