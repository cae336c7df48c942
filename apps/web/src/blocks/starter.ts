import { START } from './kinds/index.ts';
import { store } from './stored.ts';

const number = (id: string, NUM: number) => ({ shadow: { type: 'math_number', id, fields: { NUM } } });

const turn = { type: 'turn', id: 'turn', fields: { WAY: 'right' }, inputs: { DEGREES: number('degrees', 90) } };
const side = {
  type: 'straight',
  id: 'side',
  fields: { WAY: 'forward' },
  inputs: { MM: number('length', 300) },
  next: { block: turn },
};
const square = { type: 'repeat', id: 'square', inputs: { TIMES: number('times', 4), DO: { block: side } } };
const pen = { type: 'pen_down', id: 'pen', next: { block: square } };

/** Draws a square. */
export const STARTER = store({
  blocks: { languageVersion: 0, blocks: [{ type: START, id: 'start', x: 24, y: 24, next: { block: pen } }] },
});
