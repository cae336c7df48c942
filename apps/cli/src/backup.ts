import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { databaseUrl, takeVariables } from './settings.ts';
import { printable } from './terminal.ts';

const counted = ({ rows, files }: { rows: number; files: number }): string =>
  `${rows} ${rows === 1 ? 'row' : 'rows'} and ${files} ${files === 1 ? 'file' : 'files'}`;

async function backup(file: string, { data }: { data: string }): Promise<void> {
  const { backUp } = await import('@inktrack/server');
  const saved = await backUp({ dataFolder: data, databaseUrl: databaseUrl() }, file);
  console.log(printable(`Saved ${counted(saved)} in ${file}.`));
  if (!existsSync(data))
    console.error(
      printable(
        `${data} does not exist, so no arenas or lessons were saved. If you have any, name their data folder with --data.`,
      ),
    );
}

async function restore(file: string, { data, replace }: { data: string; replace?: boolean }): Promise<void> {
  const { restoreBackup } = await import('@inktrack/server');
  const restored = await restoreBackup({ dataFolder: data, databaseUrl: databaseUrl() }, file, { replace });
  console.log(printable(`Restored ${counted(restored)}, as they were at ${restored.madeAt}.`));
  if (restored.setAside)
    console.log(printable(`The arenas and lessons that were there are now in ${restored.setAside}.`));
}

export function addBackupCommands(program: Command): void {
  const commands = [
    program
      .command('backup <file>')
      .description("save all of a server's data in one file, even while it runs")
      .action(backup),
    program
      .command('restore <file>')
      .description('put a backup into a data folder or DATABASE_URL; stop the server first')
      .option('--replace', 'delete the data that is there')
      .action(restore),
  ];
  for (const command of commands)
    takeVariables(command.option('--data <dir>', "the server's data folder", 'inktrack-data'), ['data']);
}
