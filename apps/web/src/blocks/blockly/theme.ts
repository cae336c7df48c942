import * as Blockly from 'blockly';
import type { Category } from '../kinds/kind.ts';

/** Blockly works out shades from these, so they cannot be CSS variables. White text has a contrast of 4.5 on each. */
const COLORS: Record<Category | 'start', string> = {
  start: '#9a6700',
  drive: '#1a6bd8',
  motors: '#0d7a96',
  sensors: '#0b7f6c',
  pen: '#c42f7d',
  hub: '#8a46d4',
  control: '#b85a00',
  logic: '#3c7f1e',
  maths: '#23803f',
  text: '#85603f',
  variables: '#cc3b2b',
  functions: '#5552d0',
};

/** A style's name becomes a class of its blocks, so it must not be one that the page has. */
export const styleOf = (category: string): string => `${category}_blocks`;

const styles = Object.entries(COLORS);

/** Everything around the blocks gets its colours from blockly.css. */
export const THEME = Blockly.Theme.defineTheme('inktrack', {
  name: 'inktrack',
  blockStyles: {
    ...Object.fromEntries(styles.map(([name, colourPrimary]) => [styleOf(name), { colourPrimary }])),
    [styleOf('start')]: { colourPrimary: COLORS.start, hat: 'cap' },
    procedure_blocks: { colourPrimary: COLORS.functions },
  },
  categoryStyles: Object.fromEntries(styles.map(([name, colour]) => [name, { colour }])),
  // Yellow is for the running block.
  componentStyles: { selectedGlowColour: '#3fd0ff', replacementGlowColour: '#3fd0ff' },
  fontStyle: { family: 'system-ui, "Segoe UI", Roboto, sans-serif', weight: '500', size: 13 },
});
