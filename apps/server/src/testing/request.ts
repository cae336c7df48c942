import { type IncomingHttpHeaders, request } from 'node:http';

/** A request with any headers at all, which `fetch` would not send. An upgrade that is granted has the status 101. */
export function ask(port, path, { method = 'GET', headers = {}, body = undefined } = {}) {
  return new Promise<{ status: number; headers: IncomingHttpHeaders; text: string }>((resolve, reject) => {
    // After a body that was only announced, a connection is of no more use.
    const agent = headers['content-length'] ? false : undefined;
    const sent = request({ host: '127.0.0.1', port, path, method, headers, agent });
    sent.on('response', async (answer) => {
      const text = Buffer.concat(await answer.toArray()).toString();
      resolve({ status: answer.statusCode, headers: answer.headers, text });
    });
    sent.on('upgrade', (answer, socket) => {
      socket.destroy();
      resolve({ status: 101, headers: answer.headers, text: '' });
    });
    sent.on('error', reject).end(body);
  });
}

export const UPGRADE = {
  connection: 'upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': Buffer.alloc(16).toString('base64'),
};
