// Sliders and choices. Each stands for the value in a line such as `speed = 100`, and has no state of its own.

interface Labelled {
  variable: string;
  label: string;
}

export interface Slider extends Labelled {
  min: number;
  max: number;
  step: number;
  unit: string;
}

export interface Choices extends Labelled {
  choices: { label: string; code: string }[];
}

export type Control = Slider | Choices;

export interface Assignment {
  from: number;
  to: number;
  code: string;
}

export const VARIABLE_NAME = /^[A-Za-z_]\w*$/;

/** The value that the code first gives to a variable, without any comment after it. */
export function findAssignment(source: string, variable: string): Assignment | undefined {
  const value = String.raw`(?:"[^"\n]*"|'[^'\n]*'|[^#\n])*`;
  const found = new RegExp(String.raw`^([ \t]*${variable}[ \t]*=(?!=)[ \t]*)(${value})`, 'm').exec(source);
  if (!found) return undefined;
  const from = found.index + found[1].length;
  const code = found[2].trimEnd();
  return { from, to: from + code.length, code };
}

/** Undefined for anything but a plain number, such as `2 * 50`. */
export function numberIn(code: string): number | undefined {
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(code) ? Number(code) : undefined;
}
