import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BitReader, BitWriter } from './bits.ts';

const ofWidth = (most) =>
  fc.nat(most).chain((width) => fc.record({ width: fc.constant(width), value: fc.nat(2 ** Math.min(width, 31) - 1) }));
const field = fc.oneof(
  ofWidth(32).map(({ width, value }) => ['bits', width === 32 ? 2 * value + 1 : value, width]),
  fc.tuple(ofWidth(29), fc.nat(14)).map(([{ value }, order]) => ['unsigned', value, order]),
  fc
    .tuple(ofWidth(28), fc.nat(14), fc.boolean())
    .map(([{ value }, order, up]) => ['signed', up ? value : 0 - value, order]),
);

function written(fields) {
  const out = new BitWriter();
  for (const [kind, value, size] of fields) out[kind](value, size);
  return out.take();
}

function read(bytes, fields) {
  const input = new BitReader(bytes);
  return fields.map(([kind, , size]) => [kind, input[kind](size), size]);
}

test('numbers of every width come back at every offset, and a missing byte is noticed', () => {
  const property = fc.property(fc.array(field, { maxLength: 20 }), (fields) => {
    const bytes = written(fields);
    expect(read(bytes, fields)).toEqual(fields);
    if (bytes.length > 0) expect(() => read(bytes.subarray(0, -1), fields)).toThrow('cut short');
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a code that is too long for a number is refused', () => {
  expect(() => new BitReader(Uint8Array.of(0, 0, 0, 1, 255, 255, 255, 255)).unsigned()).toThrow('damaged');
  expect(() => new BitReader(new Uint8Array(9)).unsigned()).toThrow('cut short');
});
