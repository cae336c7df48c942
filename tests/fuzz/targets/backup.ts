// A backup is restored whole or not at all, writes only in its data folder, and leaves one on which a server starts.
import assert from 'node:assert';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { restoreBackup, startServer } from '../../../apps/server/src/index.ts';
import type { Dice } from '../dice.ts';
import { mutateBytes } from '../mutate-bytes.ts';
import { JsonMutator } from '../mutate-json.ts';
import { fileAt } from '../samples.ts';
import type { Target } from '../target.ts';

/** Some of a row's cells hold JSON of their own. */
function mutateLine(dice: Dice, mutator: JsonMutator, line: unknown): string {
  const record = Array.isArray(line) && line.find((cell) => typeof cell === 'string' && cell.startsWith('{'));
  if (!record || dice.chance(0.4)) return mutator.text(dice, line);
  return JSON.stringify(line.map((cell) => (cell === record ? mutator.text(dice, JSON.parse(record)) : cell)));
}

export function backup(): Target<string> {
  const file = fileAt('apps/server/fixtures/backup-v1.inkbackup');
  const lines = gunzipSync(file).toString().trimEnd().split('\n');
  const values = lines.map((line) => JSON.parse(line));
  const mutator = new JsonMutator(values);
  const scratch = mkdtempSync(join(tmpdir(), 'inktrack-'));
  return {
    make(dice) {
      if (dice.chance(0.05)) return mutateBytes(dice, file);
      const at = dice.below(lines.length);
      const isMoved = dice.changes() > 0 && dice.chance(0.1);
      const line = isMoved ? dice.pick(lines) : mutateLine(dice, mutator, values[at]);
      return gzipSync(`${lines.with(at, line).join('\n')}\n`);
    },
    async parse(input) {
      const above = mkdtempSync(join(scratch, 'input-'));
      const [dataFolder, path] = [join(above, 'data'), `${above}.inkbackup`];
      mkdirSync(dataFolder);
      writeFileSync(path, input);
      try {
        await restoreBackup({ dataFolder }, path);
        return dataFolder;
      } catch (error) {
        const left = readdirSync(dataFolder).filter((name) => !name.startsWith('inktrack.db'));
        assert.deepStrictEqual(left, [], 'A refused backup left files behind');
        throw error;
      } finally {
        assert.deepStrictEqual(readdirSync(above), ['data'], 'It wrote outside the data folder');
      }
    },
    async use(dataFolder) {
      await (await startServer({ port: 0, dataFolder, workers: 1, log: () => {} })).stop();
    },
    close: async () => rmSync(scratch, { recursive: true, force: true }),
  };
}
