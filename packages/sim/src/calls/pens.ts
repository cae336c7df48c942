import { LIMITS } from '@inktrack/formats';
import { clamp } from '@inktrack/geometry';
import { Status } from '@inktrack/protocol';
import type { Pen } from '../devices/pen.ts';
import { callsOn, type Family } from './family.ts';

function setOn<Key extends 'down' | 'color' | 'widthMm'>(pen: Pen, key: Key, value: Pen[Key]): Status {
  if (pen.locked && pen[key] !== value) return Status.locked;
  pen[key] = value;
  return Status.ok;
}

export function penCalls(pens: Pen[]): Family<'pen'> {
  const { reading, attempt } = callsOn(pens);
  return {
    'pen.count': () => pens.length,
    'pen.setDown': attempt((pen, down) => setOn(pen, 'down', down !== 0)),
    'pen.setColor': attempt((pen, color) => setOn(pen, 'color', color & 0xffffff)),
    'pen.setWidth': attempt((pen, width) => setOn(pen, 'widthMm', clamp(width, 1, LIMITS.penWidthMm))),
    'pen.length': reading((pen) => pen.trail.lengthMm),
  };
}
