import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { folderWith, serve } from '../support/command.ts';

export { expect };

/** Reports what the content security policy blocks, in a page or a worker, even where a script catches the error. */
function reportViolations() {
  const tell = ({ body }) =>
    console.error(`Blocked by ${body.effectiveDirective}: ${body.blockedURL} in ${body.sourceFile}:${body.lineNumber}`);
  new ReportingObserver((reports) => reports.forEach(tell), { types: ['csp-violation'], buffered: true }).observe();
}

export const test = base.extend({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const data = folderWith({
        'arenas/yard.json': readFileSync(new URL('../../packages/formats/fixtures/arena-v1.json', import.meta.url)),
      });
      const server = await serve('--data', data.path);
      await use(server);
      const { stderr } = await server.stop();
      data.remove();
      expect(stderr).toBe('');
    },
    { scope: 'worker' },
  ],

  /** Opens a page in a browser of its own. The test fails if any page throws, logs a fault, breaks the policy or calls another host. */
  async visit({ browser, server, viewport }, use) {
    const contexts = [];
    const faults = [];
    await use(async ({ path = '/', host = '127.0.0.1', ...options } = {}) => {
      const context = await browser.newContext({ viewport, deviceScaleFactor: 0.5, ...options });
      contexts.push(context);
      await context.addInitScript(reportViolations);
      // A worker may end before it can be asked.
      context.on('page', (tab) => tab.on('worker', (worker) => worker.evaluate(reportViolations).catch(() => {})));
      const page = await context.newPage();
      page.on('pageerror', (error) => faults.push(error.stack));
      context.on(
        'console',
        (message) =>
          message.type() === 'error' &&
          !/Failed to load resource|WebSocket connection/.test(message.text()) &&
          faults.push(message.text()),
      );
      page.on(
        'request',
        (request) =>
          /^http/.test(request.url()) && new URL(request.url()).hostname !== host && faults.push(request.url()),
      );
      await page.goto(`http://${host}:${server.port}${path}`);
      return page;
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
});

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const editor = (page) => page.getByRole('textbox', { name: 'Your Python program' });

/** Creates a room, takes a seat in it if given a name, and returns its code. */
export async function hostRoom(page, name) {
  await button(page, 'Create a room').click();
  const code = await page.getByTestId('room-code').textContent();
  if (name) {
    await page.getByLabel('Your nickname').fill(name);
    await button(page, 'Take a seat').click();
    await expect(editor(page)).toContainText('DriveBase');
  }
  return code;
}

export async function joinRoom(page, code, name) {
  await page.getByLabel('Class, room or team code').fill(code);
  await page.getByLabel('Your nickname').fill(name);
  await button(page, 'Join').click();
}

export async function paste(page, source) {
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

export async function sendProgram(page, source) {
  await paste(page, source);
  await button(page, 'Send to my robot').click();
  await expect(page.getByText('Your robot has this program.')).toBeVisible();
}

/** Without a GPU a table is slow to draw, so only a page that is about the picture has one. */
export async function visitBlind(visit, path, options) {
  const page = await visit({ path: '/healthz', ...options });
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.goto(new URL(path, page.url()).href);
  return page;
}
