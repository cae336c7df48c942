export interface Line {
  code: string;
  /** The block that it comes from. */
  blockId?: string;
  /** Whether it only makes a device that the block needs. */
  isSetUp?: boolean;
}

export const INDENT = '    ';
/** What the marked copy calls `_blocks.at`. */
export const MARK = '_at';
