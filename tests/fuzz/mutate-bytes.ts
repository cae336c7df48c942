import type { Dice } from './dice.ts';

const WORDS = [0, 1, 2, 0x7f, 0x80, 0xff, 0x100, 0x960, 0x2000, 0x7fff, 0xffff, 0xff_ffff, 0x7fff_ffff, 0xffff_ffff];

const SIGNS = [
  ...['\n', '\r', '\t', '\0', ' ', '"', "'", '"""', '\\', ',', ';', ':', '- ', '#', '.', '..', '/', '(', '[', '{', '*'],
  ...['&a ', '*a', '<<: ', '!!binary ', '? ', '|', '```', '`', '**', '---\n', 'sep=', '@', '1', '__proto__'],
  ...['\ufeff', '\u202e', '\u0301', '\u00a0', '\u2028', '\ud800', '😀', 'ß', 'İ', '\ufdfa', '\ufdd0base64:'],
  ...['import ', 'from . import ', 'from ', 'def ', 'open("', 'f"{', '# lock', '# hide'],
];

function changeBytes(dice: Dice, before: Buffer): Buffer {
  const bytes = Buffer.from(before);
  // Headers lie at the start, and a zip's directory at the end.
  const near = dice.below(Math.min(200, bytes.length));
  const at = dice.pick([near, Math.max(0, bytes.length - 1 - near), dice.below(bytes.length)]);
  const [start, length] = [bytes.subarray(0, at), dice.pick([1, 2, 4, 16, 200])];
  const width = dice.pick([1, 2, 4]);
  const write = dice.pick(['writeUIntLE', 'writeUIntBE'] as const);
  const kind = dice.below(12);
  if (kind < 4) bytes[at] ^= 1 << dice.below(8);
  else if (kind < 6) bytes[at] = dice.below(256);
  else if (kind < 9 && at + width <= bytes.length) bytes[write](dice.pick(WORDS) % 256 ** width, at, width);
  else if (kind === 9) return Buffer.concat([start, bytes.subarray(at + length)]);
  else if (kind === 10) return Buffer.concat([start, bytes.subarray(at, at + length), bytes.subarray(at)]);
  else return start;
  return bytes;
}

export function mutateBytes(dice: Dice, bytes: Uint8Array): Buffer {
  let changed: Buffer = Buffer.from(bytes);
  for (let left = dice.changes(); left > 0; left--) changed = changeBytes(dice, changed);
  return changed;
}

/** A long run of one sign or piece shows up recursion, and patterns that backtrack. */
export function changeText(dice: Dice, text: string): string {
  const at = dice.below(text.length + 1);
  const [start, rest] = [text.slice(0, at), text.slice(at)];
  const piece = dice.chance(0.7) ? dice.pick(SIGNS) : text.slice(dice.below(text.length)).slice(0, 1 + dice.below(30));
  const kind = dice.below(10);
  if (kind < 2) return start + rest.slice(dice.pick([1, 5, 50]));
  if (kind < 8) return start + piece + rest;
  return (kind === 8 ? start : '') + piece.repeat(dice.pick([3, 70, 1000, 150_000 / (piece.length + 1)])) + rest;
}

export function mutateText(dice: Dice, text: string): string {
  let changed = text;
  for (let left = dice.changes(); left > 0; left--) changed = changeText(dice, changed);
  return changed;
}
