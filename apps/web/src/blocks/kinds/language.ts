// The blocks that any program has. Their types, slots and menu keys are stored in pupils' work, so never rename one.
import {
  asWhole,
  atom,
  BINDS,
  call,
  comparison,
  joined,
  milliseconds,
  not,
  number,
  operation,
  quoted,
  truth,
} from '../python/expression.ts';
import { INDENT } from '../python/lines.ts';
import { anything, CONDITION, type Kind, menu, numeric, STACK, VARIABLE } from './kind.ts';

/** Sensors change no more often than this. */
const POLL_MS = 10;

const ARITHMETIC: Record<string, number> = { '+': BINDS.sum, '-': BINDS.sum, '**': BINDS.power };

export const LANGUAGE_KINDS = {
  wait: {
    category: 'control',
    slots: { SECONDS: numeric(1) },
    write: (block, w) => w.do(w.use('wait'), milliseconds(w.value(block, 'SECONDS'))),
  },
  wait_until: {
    category: 'control',
    slots: { UNTIL: CONDITION },
    write(block, w) {
      w.line(w.until(block, 'UNTIL'));
      w.line(`${INDENT}${w.use('wait')}(${POLL_MS})`);
    },
  },
  repeat: {
    category: 'control',
    slots: { TIMES: numeric(4), DO: STACK },
    write: (block, w) => w.loop(`for _ in range(${asWhole(w.value(block, 'TIMES')).code}):`, block.inputs.DO),
  },
  forever: { category: 'control', slots: { DO: STACK }, write: (block, w) => w.loop('while True:', block.inputs.DO) },
  if: { category: 'control', slots: { IF: CONDITION, DO: STACK }, write: (block, w) => w.choice(block) },
  if_else: {
    category: 'control',
    slots: { IF: CONDITION, DO: STACK, ELSE: STACK },
    write: (block, w) => w.choice(block),
  },
  repeat_until: {
    category: 'control',
    slots: { UNTIL: CONDITION, DO: STACK },
    write: (block, w) => w.loop(w.until(block, 'UNTIL'), block.inputs.DO),
  },
  count: {
    category: 'control',
    slots: { VAR: VARIABLE, FROM: numeric(1), TO: numeric(5), DO: STACK },
    write(block, w) {
      const [first, last] = [asWhole(w.value(block, 'FROM')), asWhole(w.value(block, 'TO'))];
      const end = last.number === undefined ? operation(last, '+', number(1), BINDS.sum) : number(last.number + 1);
      const counter = w.variable(block.fields.VAR);
      w.loop(`for ${counter} in ${call('range', [first, end]).code}:`, block.inputs.DO, counter);
    },
  },
  leave_loop: { category: 'control', slots: {}, isInstant: true, write: (_, w) => w.leaveLoop() },

  compare: {
    category: 'logic',
    slots: { A: anything(0), OP: menu('comparison'), B: anything(50) },
    gives: 'Boolean',
    write: (block, w) => comparison(w.value(block, 'A'), block.fields.OP, w.value(block, 'B')),
  },
  and_or: {
    category: 'logic',
    slots: { A: CONDITION, OP: menu('junction'), B: CONDITION },
    gives: 'Boolean',
    write(block, w) {
      const operator = block.fields.OP === 'and' ? 'and' : 'or';
      return operation(w.condition(block, 'A'), operator, w.condition(block, 'B'), BINDS[operator]);
    },
  },
  not: {
    category: 'logic',
    slots: { A: CONDITION },
    gives: 'Boolean',
    write(block, w) {
      const value = w.condition(block, 'A');
      return { ...not(value), opposite: value };
    },
  },
  truth: {
    category: 'logic',
    slots: { VALUE: menu('truth') },
    gives: 'Boolean',
    write: ({ fields }) => truth(fields.VALUE === 'true'),
  },

  math_number: {
    category: 'maths',
    slots: { NUM: { is: 'typedNumber' } },
    gives: 'Number',
    write: ({ fields }) => number(Number(fields.NUM)),
  },
  arithmetic: {
    category: 'maths',
    slots: { A: numeric(1), OP: menu('arithmetic'), B: numeric(1) },
    gives: 'Number',
    write: (block, w) =>
      operation(
        w.value(block, 'A'),
        block.fields.OP,
        w.value(block, 'B'),
        ARITHMETIC[block.fields.OP] ?? BINDS.product,
      ),
  },
  random: {
    category: 'maths',
    slots: { FROM: numeric(1), TO: numeric(10) },
    gives: 'Number',
    write: (block, w) =>
      call(w.use('randint'), [asWhole(w.value(block, 'FROM')), asWhole(w.value(block, 'TO'))], 'whole'),
  },
  function_of: {
    category: 'maths',
    slots: { OP: menu('function'), A: numeric(2.6) },
    gives: 'Number',
    write(block, w) {
      const [name, value] = [block.fields.OP, w.value(block, 'A')];
      if (name === 'sin' || name === 'cos') return call(w.use(name), [call(w.use('radians'), [value])]);
      if (name === 'floor' || name === 'ceil') return call(w.use(name), [value], 'whole');
      if (name === 'sqrt') return call(w.use(name), [value]);
      return call(name, [value], name === 'round' ? 'whole' : undefined);
    },
  },
  extreme: {
    category: 'maths',
    slots: { OP: menu('extreme'), A: numeric(1), B: numeric(10) },
    gives: 'Number',
    write: (block, w) => call(block.fields.OP, [w.value(block, 'A'), w.value(block, 'B')]),
  },

  print: {
    category: 'text',
    slots: { TEXT: anything('Hello!') },
    write: (block, w) => w.do('print', w.value(block, 'TEXT')),
  },
  text: {
    category: 'text',
    slots: { TEXT: { is: 'typedText' } },
    gives: 'String',
    write: ({ fields }) => quoted(fields.TEXT),
  },
  join: {
    category: 'text',
    slots: { A: anything('Score: '), B: anything(10) },
    gives: 'String',
    write: (block, w) => joined(w.value(block, 'A'), w.value(block, 'B')),
  },

  variables_set: {
    category: 'variables',
    slots: { VAR: VARIABLE, VALUE: anything(0) },
    isInstant: true,
    write(block, w) {
      // The value may read the variable, and does so first.
      const { code } = w.value(block, 'VALUE');
      w.line(`${w.write(block.fields.VAR)} = ${code}`);
    },
  },
  math_change: {
    category: 'variables',
    slots: { VAR: VARIABLE, DELTA: numeric(1) },
    isInstant: true,
    write(block, w) {
      const delta = w.value(block, 'DELTA');
      const change = delta.number !== undefined && delta.number < 0 ? `-= ${-delta.number}` : `+= ${delta.code}`;
      w.read(block.fields.VAR);
      w.line(`${w.write(block.fields.VAR)} ${change}`);
    },
  },
  variables_get: {
    category: 'variables',
    slots: { VAR: VARIABLE },
    gives: 'anything',
    write: ({ fields }, w) => atom(w.read(fields.VAR)),
  },
} satisfies Record<string, Kind>;

/** Blockly itself gives these their shapes, which follow the function that they belong to. */
export const FUNCTION_KINDS = {
  procedures_callnoreturn: {
    category: 'functions',
    slots: {},
    write(block, w) {
      const called = w.callOf(block);
      if (called) w.line(called.code);
    },
  },
  procedures_callreturn: {
    category: 'functions',
    slots: {},
    gives: 'anything',
    write: (block, w) => w.markedAfter(w.callOf(block) ?? number(0)),
  },
  procedures_ifreturn: {
    category: 'functions',
    slots: { CONDITION, VALUE: anything(0) },
    isInstant: true,
    write: (block, w) => w.returnIf(block),
  },
} satisfies Record<string, Kind>;
