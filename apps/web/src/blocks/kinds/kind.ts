import type { blocks } from '../../text/blocks.ts';
import type { Expression } from '../python/expression.ts';
import type { Writer } from '../python/writer.ts';
import type { Block } from '../tree.ts';

export type Category = keyof typeof blocks.categories;
export type Menu = keyof typeof blocks.menus;

/** A hole for other blocks, or a field. `usual` is what it holds in the toolbox. */
export type Slot =
  | { is: 'number'; usual: number }
  | { is: 'anything'; usual: number | string }
  | { is: 'menu'; menu: Menu }
  | { is: 'condition' | 'stack' | 'variable' | 'typedNumber' | 'typedText' };

export interface Kind {
  category: Category;
  /** In the order of the label's %1, %2 and so on. */
  slots: Record<string, Slot>;
  /** Without it, the block goes in a stack. */
  gives?: 'Number' | 'Boolean' | 'String' | 'anything';
  /** It gets no mark, which would cost far more time than the block itself. */
  isInstant?: boolean;
  /** A block that gives a value returns it, and the others write lines. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most of these functions return nothing.
  write(block: Block, writer: Writer): Expression | void;
}

export const numeric = (usual: number): Slot => ({ is: 'number', usual });
export const anything = (usual: number | string): Slot => ({ is: 'anything', usual });
export const menu = (name: Menu): Slot => ({ is: 'menu', menu: name });
export const CONDITION: Slot = { is: 'condition' };
export const STACK: Slot = { is: 'stack' };
export const VARIABLE: Slot = { is: 'variable' };
