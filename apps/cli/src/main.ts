import { InputError } from '@inktrack/formats';
import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addBackupCommands } from './backup.ts';
import { addClassesCommand } from './classes.ts';
import { ExitCode } from './exit-code.ts';
import { addFitCommand } from './fit.ts';
import { addImportCommand } from './import.ts';
import { addLessonCommand } from './lesson.ts';
import { addRunCommand } from './run.ts';
import { addServeCommand } from './serve.ts';
import { printable } from './terminal.ts';
import { addTournamentCommand } from './tournament.ts';
import { addVerifyCommand } from './verify.ts';

const program = new Command('inktrack').description(manifest.description).version(manifest.version).exitOverride();
addServeCommand(program);
addClassesCommand(program);
addBackupCommands(program);
addRunCommand(program);
addFitCommand(program);
addTournamentCommand(program);
addVerifyCommand(program);
addLessonCommand(program);
addImportCommand(program);

// A reader such as `head` may stop listening early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? ExitCode.fine : ExitCode.badInput;
  } else if (error instanceof InputError) {
    console.error(`error: ${printable(error.message)}`);
    process.exitCode = ExitCode.badInput;
  } else {
    throw error;
  }
}
