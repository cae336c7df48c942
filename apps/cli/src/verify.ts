import { TICKS_PER_SECOND } from '@inktrack/protocol';
import { loadReplay, type Verdict, verifyReplay } from '@inktrack/runner';
import type { Command } from 'commander';
import { ExitCode } from './exit-code.ts';
import { printable } from './terminal.ts';

const DIFFERENCES = {
  stage: 'its arena or robots are not those that its setup gives',
  state: 'the match goes another way when it is played again',
  frames: 'it shows something other than what happens when the match is played again',
  result: 'its result is not the one that the match has when it is played again',
};
const EXIT_CODES = { same: ExitCode.fine, differs: ExitCode.failed, otherEngine: ExitCode.otherEngine };

const seconds = (ticks: number): string => (ticks / TICKS_PER_SECOND).toFixed(2);

function describe(path: string, found: Verdict, isWhole: boolean): string {
  switch (found.verdict) {
    case 'same':
      return `${path} is verified: all ${found.ticks} ticks (${seconds(found.ticks)} s) repeat exactly.${
        isWhole ? '' : ' The match did not finish, so it has no result.'
      }\nHash ${found.hash}`;
    case 'differs':
      return `${path} differs first at tick ${found.tick} (${seconds(found.tick)} s): ${DIFFERENCES[found.what]}.`;
    case 'otherEngine':
      return `${path} is from another version of the engine (${found.engine}, and this is ${found.ours}). It plays, but only that version can verify it.`;
  }
}

async function verify(path: string, { json }: { json?: boolean }): Promise<void> {
  const replay = loadReplay(path);
  const found = await verifyReplay(replay);
  console.log(
    json ? JSON.stringify(found, null, 2) : printable(describe(path, found, replay.outcome?.ending === 'finished')),
  );
  process.exitCode = EXIT_CODES[found.verdict];
}

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('play an exported replay again from its programs, and check that it goes the same way')
    .argument('<replay>', "a host's export, or a file from run --record")
    .option('--json', 'print only JSON')
    .action(verify);
}
