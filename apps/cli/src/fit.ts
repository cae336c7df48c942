import { writeFileSync } from 'node:fs';
import { InputError, plannedRobot } from '@inktrack/formats';
import { fitProgram, loadProgram } from '@inktrack/runner';
import type { Command } from 'commander';
import { describeFit } from './fit-report.ts';

interface FitOptions {
  out?: string;
  json?: boolean;
}

/** A robot file may hold a team's corrections, so it is never overwritten. */
function save(path: string, text: string): void {
  try {
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? error.code : error;
    throw new InputError(
      code === 'EEXIST' ? `${path} exists already. Name a new file.` : `${path} cannot be written (${code}).`,
    );
  }
}

function fit(path: string, { out, json }: FitOptions): void {
  const { name, program } = loadProgram(path);
  const found = fitProgram(program);
  if (out !== undefined) save(out, `${JSON.stringify(plannedRobot(found.plan), null, 2)}\n`);
  console.log(json ? JSON.stringify(found, null, 2) : describeFit(name, found));
}

export function addFitCommand(program: Command): void {
  program
    .command('fit')
    .description('show the robot that a program asks for, and what was guessed')
    .argument('<program>', 'a .py file, a folder or an archive')
    .option('--out <file>', 'save the robot as a new file, for run --robot')
    .option('--json', 'print only JSON')
    .action(fit);
}
