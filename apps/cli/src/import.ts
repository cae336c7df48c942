import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { allParts, InputError, LIMITS, type Robot } from '@inktrack/formats';
import { importFromDisk, writing } from '@inktrack/runner';
import type { Command } from 'commander';
import { printable } from './terminal.ts';

interface ImportOptions {
  out: string;
  assets?: string;
  json?: boolean;
}

/** Importing again with more assets replaces the first result. Any other file, the input among them, is safe. */
function placeFor(path: string, format: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return path;
  const text = stats.isFile() && stats.size <= LIMITS.dataFileBytes ? readFileSync(path, 'utf8') : undefined;
  if (text === '' || text?.replace(/\s/g, '').startsWith(`{"format":"${format}"`)) return realpathSync(path);
  throw new InputError(`${path} exists, and is not an ${format} file. Name another file.`);
}

function save(path: string, design: { format: string }): void {
  const spacious = `${JSON.stringify(design, null, 2)}\n`;
  const text = Buffer.byteLength(spacious) > LIMITS.dataFileBytes ? JSON.stringify(design) : spacious;
  writing(path, () => {
    const place = placeFor(path, design.format);
    const unfinished = `${place}.${process.pid}.part`;
    try {
      writeFileSync(unfinished, text);
      renameSync(unfinished, place);
    } finally {
      rmSync(unfinished, { force: true });
    }
  });
}

const portsOf = ({ parts }: Robot): Record<string, string> =>
  Object.fromEntries(allParts(parts).flatMap((part) => ('port' in part ? [[part.port, part.type]] : [])));

const listed = (heading: string, lines: string[]): string[] =>
  lines.length > 0 ? [[heading, ...lines.map((line) => `  - ${line}`)].join('\n')] : [];

async function importOne(path: string, { out, assets, json }: ImportOptions): Promise<void> {
  const { robot, arena, program, notCarried, missingAssets } = await importFromDisk(path, assets);
  const design = robot ?? arena;
  if (!design) throw new InputError(`${path} has no robot or world in it.`);
  save(out, design);
  const [kind, ports] = [robot ? 'robot' : 'arena', robot && portsOf(robot)];
  if (json) {
    console.log(
      JSON.stringify({ kind, name: design.name, out, ports, size: arena?.size, notCarried, missingAssets }, null, 2),
    );
    return;
  }
  const facts = ports
    ? `Ports: ${
        Object.entries(ports)
          .sort()
          .map((each) => each.join(' '))
          .join(', ') || 'none'
      }`
    : `Floor: ${arena?.size.join(' by ')} mm`;
  const report = [
    `Saved the ${kind} "${design.name}" as ${out}.\n${facts}`,
    ...listed('Not carried over:', notCarried),
    ...listed(
      assets ? `Not found in ${assets}:` : 'Put these in a folder, and import again with --assets FOLDER:',
      missingAssets,
    ),
    program
      ? `Its program stays in the package, which runs as it is: inktrack run ${path}`
      : `To use it: inktrack run PROGRAM --${kind} ${out}`,
  ];
  console.log(printable(report.join('\n\n')));
}

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description("turn a GearsBot robot, custom world or package into Inktrack's own file")
    .argument('<file>', "a robot's or world's JSON, or a zip package")
    .requiredOption('--out <file>', 'the robot or arena file to save')
    .option('--assets <dir>', 'a folder with the images and models that the file names')
    .option('--json', 'print only JSON')
    .action(importOne);
}
