// Rewrites the official MicroPython wasm into one that is metered, can pause anywhere, and has fixed memory.
import { mkdirSync, writeFileSync } from 'node:fs';
import binaryen from 'binaryen';
import { addCollector } from './collector.ts';
import { confine } from './confine.ts';
import { removeTables } from './dispatch.ts';
import { addFuel } from './fuel.ts';
import { speedUpLookups } from './lookups.ts';
import { addPausing, addRunning } from './pausing.ts';
import { addResuming } from './resuming.ts';
import { addStackFrames } from './stack-frames.ts';
import { readStockBuild } from './stock.ts';
import { addSwitching } from './switching.ts';
import { Wat } from './wat.ts';

const { MutableGlobals, NontrappingFPToInt, BulkMemory, BulkMemoryOpt, SignExt, ReferenceTypes } = binaryen.Features;

function parse({ text }: Wat): binaryen.Module {
  const module = binaryen.parseText(text);
  module.setFeatures(MutableGlobals | NontrappingFPToInt | BulkMemory | BulkMemoryOpt | SignExt | ReferenceTypes);
  return module;
}

/** Leaves each call as a statement of its own. A function that is inlined first needs no frame. */
function flatten(wat: Wat): void {
  const module = parse(wat);
  module.runPasses([
    'inlining',
    'flatten',
    'dce',
    'simplify-locals-nonesting',
    'coalesce-locals',
    'reorder-locals',
    'remove-unused-names',
    'merge-blocks',
  ]);
  wat.text = module.emitText();
}

function optimise(wat: Wat): void {
  const module = parse(wat);
  module.optimize();
  wat.text = module.emitText();
}

console.log('Building the Python sandbox. This takes about half a minute, and only happens once.');
binaryen.setOptimizeLevel(2);
binaryen.setShrinkLevel(0);

const wat = new Wat(binaryen.readBinary(readStockBuild()).emitText());
const PASSES = [
  confine,
  addStackFrames,
  addFuel,
  speedUpLookups,
  addSwitching,
  addCollector,
  addPausing,
  flatten,
  addResuming,
  addRunning,
  optimise,
  removeTables,
];
for (const pass of PASSES) pass(wat);

const module = parse(wat);
if (!module.validate()) throw new Error('The rewritten module is not valid.');
mkdirSync(new URL('../dist/', import.meta.url), { recursive: true });
writeFileSync(new URL('../dist/python.wasm', import.meta.url), module.emitBinary());
