// The names of an inspector's values, and their table for a spreadsheet.
import { hexFromRgb } from '@inktrack/geometry';
import { type Quantity, TICKS_PER_SECOND, type ValueKey } from '@inktrack/protocol';
import { text } from '../text.ts';
import type { Sample } from './inspector.ts';

export const keysOf = ({ values }: Sample): ValueKey[] => Object.keys(values) as ValueKey[];
export const sourceOf = (key: ValueKey): string => key.split('.')[0];
export const quantityOf = (key: ValueKey): Quantity => key.split('.')[1] as Quantity;
export const unitOf = (key: ValueKey): string => text.inspector.units[quantityOf(key)];

export const sourceName = (source: string): string => (source === 'robot' ? text.inspector.robot : text.port(source));
export const nameOf = (key: ValueKey): string =>
  `${sourceName(sourceOf(key))} ${text.inspector.quantities[quantityOf(key)]}`;

/** It holds only numbers and our own words, so nothing in it can run as a formula. */
export function valuesCsv(samples: Sample[]): string {
  const keys = [...new Set(samples.flatMap(keysOf))];
  const cell = (key: ValueKey, value: number | undefined): string | number =>
    value === undefined ? '' : quantityOf(key) === 'color' ? hexFromRgb(value) : value;
  const header = [
    text.inspector.seconds,
    ...keys.map((key) => (unitOf(key) ? `${nameOf(key)} (${unitOf(key)})` : nameOf(key))),
  ];
  const rows = samples.map(({ tick, values }) => [
    tick / TICKS_PER_SECOND,
    ...keys.map((key) => cell(key, values[key])),
  ]);
  // Excel reads a CSV as UTF-8 only if it starts with a byte-order mark.
  return `\ufeff${[header, ...rows].map((row) => `${row.join(',')}\r\n`).join('')}`;
}
