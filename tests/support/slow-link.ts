import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * A TCP proxy on loopback, to another port there. Set `delayOf` to hold each piece of data back by that many ms, in either
 * direction. As on a real connection, none overtakes another.
 */
export async function openSlowLink(targetPort) {
  const sockets = new Set();
  let stalledUntil = 0;
  const relay = (from, to) => {
    const queue = [];
    const drain = () => {
      while (queue.length > 0) {
        const waitMs = Math.max(queue[0].due, stalledUntil) - performance.now();
        if (waitMs > 0) return void setTimeout(drain, waitMs);
        queue.shift().pass();
      }
    };
    const later = (pass) => queue.push({ due: performance.now() + link.delayOf(), pass }) === 1 && drain();
    sockets.add(from.setNoDelay());
    from.on('data', (data) => later(() => to.write(data)));
    from.on('close', () => later(() => to.end()));
    from.on('error', () => to.destroy());
  };
  const proxy = createServer((near) => {
    const far = connect(targetPort, '127.0.0.1');
    relay(near, far);
    relay(far, near);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const link = {
    url: `http://127.0.0.1:${proxy.address().port}`,
    delayOf: () => 0,
    /** Nothing passes for this long. */
    stall(ms) {
      stalledUntil = performance.now() + ms;
    },
    close() {
      for (const socket of sockets) socket.destroy();
      proxy.close();
    },
  };
  return link;
}
