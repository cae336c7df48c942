// In blocks, every variable starts at 0 and is seen everywhere. These find how little Python needs to say for that.

/** What one function, or the main program, does with variables. Its parameters do not count. */
export class Scope {
  readonly written = new Set<string>();
  /** Read where this scope may not have set them yet. */
  readonly readUnset = new Set<string>();
  /** For each call of a function, the variables that are sure to be set by then. */
  readonly setAtCalls: Set<string>[] = [];
  private readonly readSet = new Set<string>();
  private set = new Set<string>();
  private counters: string[] = [];

  constructor(readonly parameters: string[] = []) {}

  read(name: string): void {
    if (this.parameters.includes(name) || this.counters.includes(name)) return;
    (this.set.has(name) ? this.readSet : this.readUnset).add(name);
  }

  write(name: string): void {
    if (this.parameters.includes(name)) return;
    this.written.add(name);
    this.set.add(name);
  }

  call(): void {
    this.setAtCalls.push(new Set(this.set));
  }

  /** Follows blocks that may not run at all, and the variable that counts through them. */
  branch(follow: () => void, counter?: string): void {
    const { set, counters } = this;
    this.set = new Set(set);
    if (counter) {
      this.write(counter);
      this.counters = [...counters, counter];
    }
    follow();
    this.set = set;
    this.counters = counters;
  }

  /** Whether it could read a value that another scope wrote. */
  listensTo(name: string): boolean {
    return this.readUnset.has(name) || (this.setAtCalls.length > 0 && this.readSet.has(name));
  }
}

export function globalsOf(scope: Scope, main: Scope, functions: Scope[]): string[] {
  const isShared = (name: string): boolean =>
    functions.some(({ readUnset }) => readUnset.has(name)) ||
    [main, ...functions].some(
      (reader) => reader.listensTo(name) && functions.some((writer) => writer !== reader && writer.written.has(name)),
    );
  return [...scope.written].filter(isShared);
}

export function needingZero(main: Scope, functions: Scope[]): string[] {
  const early = functions
    .flatMap(({ readUnset }) => [...readUnset])
    .filter((name) => main.setAtCalls.some((set) => !set.has(name)));
  return [...new Set([...main.readUnset, ...early])];
}
