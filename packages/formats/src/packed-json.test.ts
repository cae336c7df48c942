import { expect, test } from 'vitest';
import { PackedJson } from './index.ts';

const zeros = (count) => `[${'0,'.repeat(count - 1)}0]`;

test('a file has a million values in all, and 30 more for each of its bytes', () => {
  const json = new PackedJson().allowFor(1000);
  expect(json.parse(zeros(999_999))).toHaveLength(999_999);
  expect(json.parse(zeros(29_999))).toHaveLength(29_999);
  expect(() => json.parse('0')).toThrow('too many values');
});

test('signs inside a text are no values', () => {
  const text = '\\",[{'.repeat(400_000);
  expect(new PackedJson().parse(JSON.stringify([text]))).toEqual([text]);
});
