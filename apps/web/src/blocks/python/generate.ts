import type { BlockProgram } from '../tree.ts';
import { DEVICES, MODULES, VIRTUAL } from './library.ts';
import { INDENT, type Line, MARK } from './lines.ts';
import { globalsOf, needingZero } from './scope.ts';
import { Writer } from './writer.ts';

export interface Python {
  source: string;
  lines: Line[];
  /** Mark n stands for the block at n - 1. */
  marks: string[];
  /** Why it would not run on a real hub. */
  virtual: (typeof VIRTUAL)[number][];
}

function importsOf(used: Map<string, string>): Line[] {
  return Object.entries(MODULES).flatMap(([module, names]) => {
    const needed = names.filter((name) => used.has(name));
    return needed.length > 0 ? { code: `from ${module} import ${needed.join(', ')}` } : [];
  });
}

/** A device that cannot be set up is the fault of the first block to use it. */
function devicesOf(used: Map<string, string>): Line[] {
  return Object.entries(DEVICES)
    .filter(([name]) => used.has(name))
    .map(([name, making]) => ({ code: `${name} = ${making}`, blockId: used.get(name), isSetUp: true }));
}

/** The marked copy is the one that runs: it also says which block it has come to. */
export function generate(program: BlockProgram, copy: 'tidy' | 'marked'): Python {
  const writer = new Writer(program, copy === 'marked');
  const main = writer.main();
  const functions = program.functions.map((defined) => writer.function(defined));
  const scopes = functions.map(({ scope }) => scope);
  const { used, marks } = writer;

  const definitions = functions.map(({ lines: [header, ...body], scope }) => {
    const globals = globalsOf(scope, main.scope, scopes);
    return [header, ...(globals.length > 0 ? [{ code: `${INDENT}global ${globals.join(', ')}` }] : []), ...body];
  });
  const paragraphs: Line[][] = [
    [...(copy === 'marked' ? [{ code: `from _blocks import at as ${MARK}` }] : []), ...importsOf(used)],
    devicesOf(used),
    needingZero(main.scope, scopes).map((name) => ({ code: `${name} = 0` })),
    ...definitions,
    main.lines,
  ];
  const lines = paragraphs
    .filter((paragraph) => paragraph.length > 0)
    .flatMap((paragraph, index) => (index > 0 ? [{ code: '' }, ...paragraph] : paragraph));
  return {
    source: lines.map(({ code }) => `${code}\n`).join(''),
    lines,
    marks,
    virtual: VIRTUAL.filter((name) => used.has(name)),
  };
}
