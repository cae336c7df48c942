import type { Command } from 'commander';
import { databaseUrl, takeVariables } from './settings.ts';
import { printable, table } from './terminal.ts';

async function classes({ data, newLink }: { data: string; newLink?: string }): Promise<void> {
  const { listClasses, replaceHostLink } = await import('@inktrack/server');
  const place = { dataFolder: data, databaseUrl: databaseUrl() };
  if (newLink !== undefined) {
    const path = await replaceHostLink(place, newLink);
    console.log(`Start the server, and open this at its address:\n${path}`);
    return;
  }
  const rows = (await listClasses(place)).map(({ code, name, pupils }) => [code, String(pupils), name]);
  console.log(
    rows.length > 0 ? printable(table([['Code', 'Pupils', 'Class'], ...rows], [0, 2])) : 'There are no classes.',
  );
}

export function addClassesCommand(program: Command): void {
  const command = program
    .command('classes')
    .description("list a server's classes, or replace a teacher's lost link")
    .option('--data <dir>', "the server's data folder", 'inktrack-data')
    .option('--new-link <code>', 'make a new link for the class with this code; stop the server first')
    .action(classes);
  takeVariables(command, ['data']);
}
