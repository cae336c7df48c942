// Rewrites the official MicroPython wasm into one that is metered, can pause anywhere, and has fixed memory.
import { mkdirSync, writeFileSync } from 'node:fs';
import binaryen from 'binaryen';
import { addCollector } from './collector.ts';
import { confine } from './confine.ts';
import { addFuel } from './fuel.ts';
import { inlineLongJumps } from './long-jumps.ts';
import { addPausing } from './pausing.ts';
import { addStackFrames } from './stack-frames.ts';
import { readStockBuild } from './stock.ts';
import { addSwitching } from './switching.ts';
import { Wat } from './wat.ts';

const { MutableGlobals, NontrappingFPToInt, BulkMemory, BulkMemoryOpt, SignExt } = binaryen.Features;

/** The imports in which a program can be unwound: out of fuel, waiting on a device, or raising an exception. */
const PAUSING_IMPORTS = ['pause', 'call2', 'calln', 'invoke_*', '_emscripten_throw_longjmp'];

function parse({ text }: Wat): binaryen.Module {
  const module = binaryen.parseText(text);
  module.setFeatures(MutableGlobals | NontrappingFPToInt | BulkMemory | BulkMemoryOpt | SignExt);
  return module;
}

function asyncify(wat: Wat): void {
  binaryen.setPassArgument('asyncify-imports', PAUSING_IMPORTS.map((name) => `env.${name}`).join(','));
  const module = parse(wat);
  module.runPasses(['asyncify']);
  wat.text = module.emitText();
}

console.log('Building the Python sandbox. This takes about half a minute, and only happens once.');
binaryen.setOptimizeLevel(2);
binaryen.setShrinkLevel(0);

const wat = new Wat(binaryen.readBinary(readStockBuild()).emitText());
const PASSES = [confine, addStackFrames, addFuel, addSwitching, addCollector, asyncify, inlineLongJumps, addPausing];
for (const pass of PASSES) pass(wat);

const module = parse(wat);
module.optimize();
if (!module.validate()) throw new Error('The rewritten module is not valid.');
mkdirSync(new URL('../dist/', import.meta.url), { recursive: true });
writeFileSync(new URL('../dist/python.wasm', import.meta.url), module.emitBinary());
