// Tells Blockly what each block looks like.
import * as Blockly from 'blockly';
import { loops } from 'blockly/blocks';
import { blocks as words } from '../../text/blocks.ts';
import { KINDS, LARGEST_NUMBER, OWN_KINDS, type OwnType, START } from '../kinds/index.ts';
import type { Slot } from '../kinds/kind.ts';
import { styleOf } from './theme.ts';

const LOOPS: OwnType[] = ['repeat', 'forever', 'repeat_until', 'count'];
/** The first leads to other sites, and the second only makes blocks look odd. */
const UNWANTED_MENU_ITEMS = ['blockHelp', 'blockInline'];

/** This also fails to compile if a kind of block has no words. */
const LABELS: Record<string, string[]> = words.kinds satisfies Record<OwnType, string[]>;

function argumentFor(name: string, slot: Slot): object {
  switch (slot.is) {
    case 'number':
      return { name, type: 'input_value', check: 'Number' };
    case 'condition':
      return { name, type: 'input_value', check: 'Boolean' };
    case 'anything':
      return { name, type: 'input_value' };
    case 'stack':
      return { name, type: 'input_statement' };
    case 'menu': {
      const options = Object.entries(words.menus[slot.menu]).map(([key, label]) => [label, key]);
      return { name, type: 'field_dropdown', options };
    }
    case 'variable':
      return { name, type: 'field_variable', variable: words.counter };
    case 'typedNumber':
      return { name, type: 'field_number', min: -LARGEST_NUMBER, max: LARGEST_NUMBER };
    case 'typedText':
      return { name, type: 'field_input', spellcheck: false };
  }
}

function definitionOf(type: string): object {
  const { category, slots, gives } = KINDS[type];
  const [label, tooltip] = LABELS[type];
  const isTyped = type === 'math_number' || type === 'text';
  return {
    type,
    message0: label,
    args0: Object.entries(slots).map(([name, slot]) => argumentFor(name, slot)),
    inputsInline: true,
    style: styleOf(category),
    tooltip,
    ...(gives ? { output: gives === 'anything' ? null : gives } : { previousStatement: null, nextStatement: null }),
    extensions: isTyped ? ['parent_tooltip_when_inline'] : type === 'leave_loop' ? ['controls_flow_in_loop_check'] : [],
  };
}

/** Blockly's registries are global, so call this once. */
export function defineBlocks(): void {
  Object.assign(Blockly.Msg, words.blockly);
  const types = Object.keys(OWN_KINDS);
  // Some take the place of Blockly's own, whose names its menus rely on.
  for (const type of types) delete Blockly.Blocks[type];
  const [label, tooltip] = words.start;
  Blockly.defineBlocksWithJsonArray([
    ...types.map(definitionOf),
    {
      type: START,
      message0: label,
      tooltip,
      nextStatement: null,
      style: styleOf('start'),
      extensions: ['undeletable'],
    },
  ]);
  Blockly.Extensions.register('undeletable', function (this: Blockly.Block) {
    this.setDeletable(false);
  });
  for (const type of LOOPS) loops.loopTypes.add(type);
  for (const id of UNWANTED_MENU_ITEMS) Blockly.ContextMenuRegistry.registry.unregister(id);
}
