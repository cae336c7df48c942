import { KINDS } from '../kinds/index.ts';
import type { Block, BlockFunction, BlockProgram } from '../tree.ts';
import { atom, call, type Expression, number, opposite, truth } from './expression.ts';
import { type LibraryName, partsOf } from './library.ts';
import { INDENT, type Line, MARK } from './lines.ts';
import { Names } from './names.ts';
import { Scope } from './scope.ts';

/** Turns blocks into lines of Python, and notes what those need. Each kind of block says what to write. */
export class Writer {
  /** The library's names that are used, each with the first block to need it. */
  readonly used = new Map<string, string>();
  /** Mark n stands for the block at n - 1. */
  readonly marks: string[] = [];
  private readonly names = new Names();
  private lines: Line[] = [];
  private scope = new Scope();
  private inFunction: BlockFunction | undefined;
  private depth = 0;
  private loops = 0;
  private blockId = '';

  constructor(
    private readonly program: BlockProgram,
    private readonly isMarked: boolean,
  ) {}

  main(): { lines: Line[]; scope: Scope } {
    this.begin(undefined);
    this.statements(this.program.main);
    return { lines: this.lines, scope: this.scope };
  }

  function(defined: BlockFunction): { lines: Line[]; scope: Scope } {
    this.begin(defined);
    this.line(`def ${this.functionName(defined)}(${this.scope.parameters.join(', ')}):`);
    this.indented(() => {
      this.statements(defined.body);
      if (defined.givesValue) this.line(`return ${this.expression(defined.result, number(0)).code}`);
    });
    return { lines: this.lines, scope: this.scope };
  }

  line(code: string): void {
    this.lines.push({ code: INDENT.repeat(this.depth) + code, blockId: this.blockId });
  }

  /** Writes a call as a line of its own. */
  do(name: string, ...values: Expression[]): void {
    this.line(call(name, values).code);
  }

  use(name: LibraryName): string {
    for (const each of [name, ...partsOf(name).flatMap((part) => [part, ...partsOf(part)])])
      if (!this.used.has(each)) this.used.set(each, this.blockId);
    return name;
  }

  /** A name from the library, such as `Color.RED`. */
  constant(group: LibraryName, name: string): Expression {
    return atom(`${this.use(group)}.${name}`);
  }

  value(block: Block, input: string): Expression {
    return this.expression(block.inputs[input]?.[0], number(0));
  }

  condition(block: Block, input: string): Expression {
    return this.expression(block.inputs[input]?.[0], truth(false));
  }

  until(block: Block, input: string): string {
    return `while ${opposite(this.condition(block, input)).code}:`;
  }

  /** An `if` that is all there is in an `else` becomes an `elif`. */
  choice(block: Block, keyword = 'if'): void {
    this.line(`${keyword} ${this.condition(block, 'IF').code}:`);
    this.body(block.inputs.DO);
    const otherwise = block.inputs.ELSE ?? [];
    if (otherwise.length === 1 && ['if', 'if_else'].includes(otherwise[0].type)) {
      this.blockId = otherwise[0].id;
      this.choice(otherwise[0], 'elif');
    } else if (otherwise.length > 0) {
      this.line('else:');
      this.body(otherwise);
    }
  }

  loop(header: string, blocks: Block[] | undefined, counter?: string): void {
    this.line(header);
    this.loops++;
    this.body(blocks, counter);
    // MicroPython blames an error in a loop's condition on the loop's last line, so that must be the loop's own.
    if (this.isMarked) this.line(`${INDENT}pass`);
    this.loops--;
  }

  leaveLoop(): void {
    if (this.loops > 0) this.line('break');
  }

  returnIf(block: Block): void {
    if (!this.inFunction) return;
    this.line(`if ${this.condition(block, 'CONDITION').code}:`);
    this.line(`${INDENT}return${this.inFunction.givesValue ? ` ${this.value(block, 'VALUE').code}` : ''}`);
  }

  variable(id: string): string {
    return this.names.of(id, this.program.variables.get(id) ?? '', 'value');
  }

  read(id: string): string {
    this.scope.read(this.variable(id));
    return this.variable(id);
  }

  write(id: string): string {
    this.scope.write(this.variable(id));
    return this.variable(id);
  }

  /** Undefined if the function has just been deleted, and Blockly has yet to take away its calls. */
  callOf(block: Block): Expression | undefined {
    const wanted = block.fields.NAME.toLowerCase();
    const defined = this.program.functions.find(({ name }) => name.toLowerCase() === wanted);
    if (!defined) return undefined;
    const values = defined.parameters.map((_, index) => this.value(block, `ARG${index}`));
    this.scope.call();
    return call(this.functionName(defined), values);
  }

  /** Once a function has given its value, the block that asked for it is running again. */
  markedAfter(value: Expression): Expression {
    return this.isMarked ? call(MARK, [this.mark(), value]) : value;
  }

  private begin(defined: BlockFunction | undefined): void {
    this.lines = [];
    this.inFunction = defined;
    this.blockId = defined?.id ?? '';
    this.scope = new Scope(defined?.parameters.map((id) => this.variable(id)));
  }

  private functionName(defined: BlockFunction): string {
    return this.names.of(defined, defined.name, 'action');
  }

  private mark(): Expression {
    return number(this.marks.push(this.blockId));
  }

  private expression(block: Block | undefined, empty: Expression): Expression {
    return (block && KINDS[block.type].write(block, this)) ?? empty;
  }

  private statements(blocks: Block[]): void {
    const outer = this.blockId;
    for (const block of blocks) {
      const kind = KINDS[block.type];
      this.blockId = block.id;
      if (this.isMarked && !kind.isInstant) this.do(MARK, this.mark());
      kind.write(block, this);
    }
    this.blockId = outer;
  }

  private body(blocks: Block[] = [], counter?: string): void {
    this.indented(() => this.scope.branch(() => this.statements(blocks), counter));
  }

  private indented(write: () => void): void {
    const before = this.lines.length;
    this.depth++;
    write();
    if (this.lines.length === before) this.line('pass');
    this.depth--;
  }
}
