// Editing WebAssembly as text, and the snippets that several passes share.

export const int = (value: number): string => `(i32.const ${value})`;
export const global = (name: string): string => `(global.get ${name})`;
export const local = (name: string): string => `(local.get $${name})`;
export const load = (address: string): string => `(i32.load ${address})`;
export const addToGlobal = (name: string, amount: number): string =>
  `(global.set ${name} (i32.add ${global(name)} ${int(amount)}))`;

/** The last two pages are the frame buffer, which holds the calls of a paused program. */
export const USABLE_PAGES = `(i32.sub (memory.size) ${int(2)})`;
export const FRAME_BUFFER = `(i32.shl ${USABLE_PAGES} ${int(16)})`;
export const MEMORY_END = `(i32.shl (memory.size) ${int(16)})`;

/** A module's text. An edit that finds nothing to change is an error. */
export class Wat {
  constructor(public text: string) {}

  edit(pattern: RegExp | string, replace: (match: string, ...groups: string[]) => string): void {
    const before = this.text;
    this.text = before.replace(pattern, replace);
    if (this.text === before) throw new Error(`The rewrite found nothing like ${pattern}`);
  }

  replaceBody(functionName: string, body: string): void {
    const whole = new RegExp(`^( \\(func \\${functionName}\\b.*\\n)[\\s\\S]*?^ \\)`, 'm');
    this.edit(whole, (_, head) => `${head}${body}\n )`);
  }

  editFunction(functionName: string, change: (code: Wat) => void): void {
    this.edit(new RegExp(`^ \\(func \\${functionName} [\\s\\S]*?^ \\)`, 'm'), (text) => {
      const code = new Wat(text);
      change(code);
      return code.text;
    });
  }

  append(definitions: string): void {
    this.text = `${this.text.slice(0, this.text.lastIndexOf('\n)'))}\n${definitions}\n)`;
  }
}
