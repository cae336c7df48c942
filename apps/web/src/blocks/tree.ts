// A block program as the generator sees it: checked, and without its loose blocks.

export interface Block {
  id: string;
  type: string;
  /** A variable's field holds its id. */
  fields: Record<string, string>;
  /** The one block that gives a value, or a stack of them. */
  inputs: Record<string, Block[] | undefined>;
}

export interface BlockFunction {
  id: string;
  name: string;
  /** The ids of variables. */
  parameters: string[];
  body: Block[];
  givesValue: boolean;
  result?: Block;
}

export interface BlockProgram {
  /** The names that the pupil typed, by id. */
  variables: Map<string, string>;
  functions: BlockFunction[];
  main: Block[];
}
