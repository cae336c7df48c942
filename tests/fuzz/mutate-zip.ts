import { unzipSync, zipSync } from 'fflate';
import type { Dice } from './dice.ts';
import { changeText, mutateBytes, mutateText } from './mutate-bytes.ts';
import { JsonMutator } from './mutate-json.ts';
import { mutateReplay } from './mutate-replay.ts';

/** A fixed date, so that a seed always gives the same bytes. */
export const zipOf = (files: Record<string, Uint8Array>, level: 0 | 6 = 6): Uint8Array =>
  zipSync(files, { level, mtime: '2026-01-01' });

/** Changes a file in the way that suits its ending. */
function mutateFile(dice: Dice, path: string, bytes: Uint8Array, donors: unknown[]): Uint8Array {
  const text = Buffer.from(bytes).toString();
  if (/\.(zip|llsp3?|lms|inkclass)$/.test(path)) return mutateZip(dice, bytes);
  if (dice.chance(0.1)) return mutateBytes(dice, bytes);
  if (path.endsWith('.json'))
    return Buffer.from(new JsonMutator([JSON.parse(text), ...donors]).text(dice, JSON.parse(text)));
  if (path.endsWith('.inkreplay')) return mutateReplay(dice, bytes);
  return /\.(py|csv)$/.test(path) ? Buffer.from(mutateText(dice, text)) : mutateBytes(dice, bytes);
}

/** Mostly changes one file or its path, and zips all again, so that sizes and checksums are right. `donors` lend JSON values. */
export function mutateZip(dice: Dice, zip: Uint8Array, favourite?: string, donors: unknown[] = []): Uint8Array {
  if (dice.changes() === 0 || dice.chance(0.2)) return mutateBytes(dice, zip);
  const files = unzipSync(zip);
  const path = favourite && dice.chance(0.5) ? favourite : dice.pick(Object.keys(files));
  const { [path]: content, ...others } = files;
  const kind = dice.below(10);
  if (kind === 0) return zipOf(others);
  // A name's length has 16 bits.
  if (kind < 3) return zipOf({ ...(kind === 1 ? files : others), [changeText(dice, path).slice(-15_000)]: content });
  return zipOf({ ...files, [path]: mutateFile(dice, path, content, donors) }, dice.pick([0, 6]));
}
