// Blocks as they are kept in a draft or a file. This reads them without Blockly, so they can run before that has loaded.
import { blocks as words } from '../text/blocks.ts';
import { DEFINITIONS, KINDS, LARGEST_NUMBER, START } from './kinds/index.ts';
import type { Slot } from './kinds/kind.ts';
import type { Block, BlockFunction, BlockProgram } from './tree.ts';

const FORMAT = 'inktrack-blocks';
const VERSION = 1;
const DEEPEST = 100;

export type Fault = 'damaged' | 'newer';
type Json = Record<string, unknown>;
type Variables = BlockProgram['variables'];

export interface Stored {
  /** For Blockly. */
  workspace: Json;
  program: BlockProgram;
}

export const store = (workspace: object): string => JSON.stringify({ format: FORMAT, version: VERSION, workspace });

function insist(condition: boolean): asserts condition {
  if (!condition) throw new Error('The blocks are damaged.');
}

const isObject = (value: unknown): value is Json => typeof value === 'object' && !!value && !Array.isArray(value);

/** Blockly leaves out whatever is empty. */
function objectIn(value: unknown = {}): Json {
  insist(isObject(value));
  return value;
}

function listIn(value: unknown = []): Json[] {
  insist(Array.isArray(value));
  return value.map((each) => objectIn(each));
}

function textIn(value: unknown): string {
  insist(typeof value === 'string');
  return value;
}

function variableIn(value: unknown, variables: Variables): string {
  const id = textIn(objectIn(value).id);
  insist(variables.has(id));
  return id;
}

/** A menu's key goes into the Python as it is, so it must be one of the menu's own. */
function fieldIn(value: unknown, slot: Slot, variables: Variables): string | undefined {
  if (slot.is === 'variable') return variableIn(value, variables);
  if (slot.is === 'menu') insist(Object.hasOwn(words.menus[slot.menu], textIn(value)));
  if (slot.is === 'menu' || slot.is === 'typedText') return textIn(value);
  if (slot.is !== 'typedNumber') return undefined;
  insist(typeof value === 'number' && Math.abs(value) <= LARGEST_NUMBER);
  return String(value);
}

/** A block that is dropped on a shadow hides it. */
function attachedTo(connection: unknown): unknown {
  const { block, shadow } = objectIn(connection);
  return block ?? shadow;
}

function blockIn(state: Json, variables: Variables, depth: number): Block {
  const type = textIn(state.type);
  insist(Object.hasOwn(KINDS, type) && depth < DEEPEST);
  const { slots } = KINDS[type];
  const block: Block = { id: textIn(state.id), type, fields: {}, inputs: {} };
  const isCall = type.startsWith('procedures_call');
  if (isCall) block.fields.NAME = textIn(objectIn(state.extraState).name);
  for (const [name, slot] of Object.entries(slots)) {
    const field = fieldIn(objectIn(state.fields)[name], slot, variables);
    if (field !== undefined) block.fields[name] = field;
  }
  for (const [name, connection] of Object.entries(objectIn(state.inputs))) {
    insist(isCall ? /^ARG\d+$/.test(name) : Object.hasOwn(slots, name));
    block.inputs[name] = attachedBlocks(connection, slots[name]?.is === 'stack', variables, depth + 1);
  }
  return block;
}

function stackFrom(first: unknown, variables: Variables, depth: number): Block[] {
  const stack: Block[] = [];
  for (let state = first; state !== undefined; state = attachedTo(objectIn(state).next))
    stack.push(blockIn(objectIn(state), variables, depth));
  return stack;
}

function attachedBlocks(connection: unknown, isStack: boolean, variables: Variables, depth = 0): Block[] {
  const stack = stackFrom(attachedTo(connection), variables, depth);
  insist(stack.every(({ type }) => !KINDS[type].gives === isStack));
  return stack;
}

function functionIn(state: Json, givesValue: boolean, variables: Variables): BlockFunction {
  const { STACK, RETURN } = objectIn(state.inputs);
  const parameters = listIn(objectIn(state.extraState).params).map((each) => variableIn(each, variables));
  insist(new Set(parameters).size === parameters.length);
  return {
    id: textIn(state.id),
    name: textIn(objectIn(state.fields).NAME),
    parameters,
    body: attachedBlocks(STACK, true, variables),
    givesValue,
    result: attachedBlocks(RETURN, false, variables)[0],
  };
}

function programIn(workspace: Json): BlockProgram {
  const variables = new Map(listIn(workspace.variables).map(({ id, name }) => [textIn(id), textIn(name)]));
  const functions: BlockFunction[] = [];
  const mains: Block[][] = [];
  for (const top of listIn(objectIn(workspace.blocks).blocks)) {
    const givesValue = DEFINITIONS.get(textIn(top.type));
    if (givesValue !== undefined) functions.push(functionIn(top, givesValue, variables));
    else if (top.type === START) mains.push(attachedBlocks(top.next, true, variables));
    // Loose blocks do not run, but must be sound to be shown.
    else stackFrom(top, variables, 0);
  }
  insist(mains.length === 1);
  return { variables, functions, main: mains[0] };
}

export function readStored(stored: string): Stored | Fault {
  try {
    const { format, version, workspace } = objectIn(JSON.parse(stored));
    insist(format === FORMAT && typeof version === 'number');
    if (version > VERSION) return 'newer';
    insist(version === VERSION);
    return { workspace: objectIn(workspace), program: programIn(objectIn(workspace)) };
  } catch {
    return 'damaged';
  }
}
