import { AxeBuilder } from '@axe-core/playwright';
import { expect } from './classroom.ts';

/** Checks the page as it stands, in both themes. */
export async function expectAccessible(page, state) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).setLegacyMode();
    const { violations } = await (colorScheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
    const faults = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
    expect.soft(faults, `${state}, ${colorScheme}`).toEqual([]);
  }
}
