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

const scan = (id: string, degrees: number) => ({
  block: { type: 'scan', id, inputs: { DEGREES: number(`${id}-degrees`, degrees) } },
});
const drive = (id: string, speed: number, rate: number) => ({
  block: { type: 'drive', id, inputs: { SPEED: number(`${id}-speed`, speed), RATE: number(`${id}-rate`, rate) } },
});
/** Each side has a shadow, so that a number is left when a pupil pulls the scanner out. */
const isMore = (id: string, A: object, B: object) => ({
  block: {
    type: 'compare',
    id,
    fields: { OP: '>' },
    inputs: { A: { ...number(`${id}-a`, 0), ...A }, B: { ...number(`${id}-b`, 0), ...B } },
  },
});

const swerve = {
  type: 'if_else',
  id: 'swerve',
  inputs: {
    IF: isMore('roomier', scan('look-right', 60), scan('look-left', -60)),
    DO: drive('right', 100, 120),
    ELSE: drive('left', 100, -120),
  },
};
const steer = {
  type: 'if_else',
  id: 'steer',
  inputs: {
    IF: isMore('clear', scan('look-ahead', 0), number('near', 250)),
    DO: drive('ahead', 150, -10),
    ELSE: { block: swerve },
  },
  next: { block: { type: 'wait', id: 'wait', inputs: { SECONDS: number('seconds', 0.02) } } },
};

function drawing(block: object): string {
  const pen = { type: 'pen_down', id: 'pen', next: { block } };
  return store({
    blocks: { languageVersion: 0, blocks: [{ type: START, id: 'start', x: 24, y: 24, next: { block: pen } }] },
  });
}

/** Draws a square. */
export const STARTER = drawing(square);

/** Steers clear of trails, as `builtin:starter` does in Python. */
export const TRON_STARTER = drawing({ type: 'forever', id: 'loop', inputs: { DO: { block: steer } } });
