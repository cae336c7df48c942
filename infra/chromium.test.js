import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findChromium } from './chromium.js';

const folder = mkdtempSync(join(tmpdir(), 'inktrack-'));
const [onPath, chosen] = ['chromium-browser', 'my-browser'].map((name) => join(folder, name));
for (const path of [onPath, chosen]) writeFileSync(path, '', { mode: 0o755 });
afterAll(() => rmSync(folder, { recursive: true }));

test('the setting comes before the PATH, and a wrong setting is an error', () => {
  const PATH = [join(folder, 'empty'), folder].join(delimiter);
  expect(findChromium({ PATH })).toBe(onPath);
  expect(findChromium({ PATH, INKTRACK_CHROMIUM: chosen })).toBe(chosen);
  expect(findChromium({ PATH: join(folder, 'empty') })).toBeUndefined();
  expect(() => findChromium({ PATH, INKTRACK_CHROMIUM: folder })).toThrow('is not a program');
});
