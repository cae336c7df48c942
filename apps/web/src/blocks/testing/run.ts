import { singleFileProgram } from '@inktrack/formats';
import { play } from '../../../../../packages/match/src/testing/index.ts';
import { FILE_NAME } from '../failure.ts';
import { pythonOf } from './build.ts';

export const programOf = (blocks, copy) => singleFileProgram(pythonOf(blocks, copy).source, FILE_NAME);

/** Runs stored blocks on the standard robot, in the real sandbox. */
export async function run(blocks, copy = 'tidy') {
  return (await play([programOf(blocks, copy)])).robots[0];
}
