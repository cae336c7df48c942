// What the suites that measure in Chromium share.
import { chromium } from '@playwright/test';

export async function withBrowser(work) {
  const browser = await chromium.launch({ executablePath: process.env.INKTRACK_CHROMIUM });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** As `page.evaluate`, for a function with named functions inside, which tsx wraps in a `__name` of its own. */
export const inPage = (page, work, argument) =>
  page.evaluate(`{ const __name = (f) => f; (${work})(${JSON.stringify(argument)}) }`);

/** Makes a real page's viewer the global `viewer`. The product has no such global, so it is looked for in Preact's tree. */
export async function exposeViewer(page) {
  await page.locator('.name').first().waitFor({ state: 'attached' });
  await inPage(page, async () => {
    const search = (node) => node?.props?.screen?.viewer?.peek() ?? node?.__k?.map(search).find(Boolean);
    const find = () => [...document.body.children].map((root) => search(root.__k)).find(Boolean);
    for (const until = performance.now() + 30_000; !find(); await new Promise(requestAnimationFrame))
      if (performance.now() > until) throw new Error('The page has no viewer.');
    window.viewer = find();
  });
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
