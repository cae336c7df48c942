// What the editor knows of a dialect's library. `apps/web/help` makes it from the library itself.

export interface Entry {
  kind: 'module' | 'class' | 'function' | 'value';
  /** That of a module is its whole dotted name. */
  name: string;
  /** As in the source, with defaults but without `self` and types. */
  parameters?: string[];
  doc?: string;
  /** What a program gets for a call that is not simulated: a notice, or an error. */
  missing?: 'notice' | 'error';
  /** Keys in `owners`: for what may follow a dot, and for what may follow a dot after a call. */
  members?: string;
  gives?: string;
}

export interface Library {
  /** With Python's own names in `builtins`. */
  modules: Entry[];
  owners: Record<string, Entry[]>;
}
