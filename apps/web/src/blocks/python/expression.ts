// Python expressions, which know enough about themselves to need no spare brackets or conversions.

/** How tightly each kind of expression binds. */
export const BINDS = { or: 1, and: 2, not: 3, comparison: 4, sum: 5, product: 6, sign: 7, power: 8, atom: 9 };

export interface Expression {
  code: string;
  binds: number;
  /** What it is sure to give. */
  type?: 'whole' | 'text';
  /** The value of a plain number. */
  number?: number;
  /** A way to say the opposite without `not`. */
  opposite?: Expression;
}

export const atom = (code: string, type?: Expression['type']): Expression => ({ code, binds: BINDS.atom, type });

export function number(exact: number): Expression {
  // Without this, 1.1 seconds would be 1100.0000000000002 ms.
  const value = Number(exact.toPrecision(15));
  return {
    code: String(value),
    binds: value < 0 ? BINDS.sign : BINDS.atom,
    type: Number.isInteger(value) ? 'whole' : undefined,
    number: value,
  };
}

export const truth = (value: boolean): Expression => ({
  ...atom(value ? 'True' : 'False'),
  opposite: atom(value ? 'False' : 'True'),
});

const ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\t': '\\t' };

function escaped(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return ESCAPES[character] ?? (hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`);
}

/** Whatever cannot be seen is spelt out, apart from the joiner within emoji. Half an emoji has no UTF-8. */
export function quoted(text: string): Expression {
  const whole = text.replace(/\p{Cs}/gu, '\ufffd');
  return atom(`"${whole.replace(/(?!\u200d)[\\"\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escaped)}"`, 'text');
}

const within = ({ code, binds }: Expression, least: number): string => (binds < least ? `(${code})` : code);

export const call = (name: string, values: Expression[] = [], type?: Expression['type']): Expression =>
  atom(`${name}(${values.map(({ code }) => code).join(', ')})`, type);

export function operation(left: Expression, operator: string, right: Expression, binds: number): Expression {
  // Comparisons would chain, and powers group from the right.
  const leftLeast = binds === BINDS.comparison || binds === BINDS.power ? binds + 1 : binds;
  const rightLeast = binds === BINDS.power ? BINDS.sign : binds <= BINDS.and ? binds : binds + 1;
  const staysWhole = left.type === 'whole' && right.type === 'whole' && ['+', '-', '*', '%'].includes(operator);
  return {
    code: `${within(left, leftLeast)} ${operator} ${within(right, rightLeast)}`,
    binds,
    type: staysWhole ? 'whole' : undefined,
  };
}

const OPPOSITES: Record<string, string> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
  in: 'not in',
};

export const comparison = (left: Expression, operator: string, right: Expression): Expression => ({
  ...operation(left, operator, right, BINDS.comparison),
  opposite: operation(left, OPPOSITES[operator], right, BINDS.comparison),
});

export const not = (value: Expression): Expression => ({
  code: `not ${within(value, BINDS.not)}`,
  binds: BINDS.not,
});

export const opposite = (value: Expression): Expression => value.opposite ?? not(value);

export const negative = (value: Expression): Expression =>
  value.number === undefined
    ? { code: `-${within(value, BINDS.power)}`, binds: BINDS.sign, type: value.type }
    : number(-value.number);

export const milliseconds = (seconds: Expression): Expression =>
  seconds.number === undefined ? operation(seconds, '*', number(1000), BINDS.product) : number(seconds.number * 1000);

export function asWhole(value: Expression): Expression {
  if (value.number !== undefined) return number(Math.trunc(value.number));
  return value.type === 'whole' ? value : call('int', [value], 'whole');
}

export const asText = (value: Expression): Expression => (value.type === 'text' ? value : call('str', [value], 'text'));

/** Joining texts needs no brackets on either side. */
export const joined = (left: Expression, right: Expression): Expression => ({
  code: `${asText(left).code} + ${asText(right).code}`,
  binds: BINDS.sum,
  type: 'text',
});
