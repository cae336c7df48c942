// Writes blocks as Blockly stores them.
import { KINDS, START } from '../kinds/index.ts';
import { generate } from '../python/generate.ts';
import { readStored, store } from '../stored.ts';

let count = 0;

const chain = ([first, ...rest]) => first && { block: { ...first, next: chain(rest) } };

function connection(value) {
  if (Array.isArray(value)) return chain(value);
  if (typeof value === 'object') return { block: value };
  return { shadow: typeof value === 'number' ? block('math_number', value) : block('text', value) };
}

/** The values fill the slots in order. A variable's name serves as its id. */
export function block(type, ...values) {
  const made = { type, id: `b${count++}`, fields: {}, inputs: {} };
  Object.entries(KINDS[type].slots).forEach(([name, { is }], index) => {
    const value = values[index];
    if (is === 'variable') made.fields[name] = { id: value };
    else if (['menu', 'typedNumber', 'typedText'].includes(is)) made.fields[name] = value;
    else if (value !== undefined) made.inputs[name] = connection(value);
  });
  return made;
}

export const get = (name) => block('variables_get', name);
export const set = (name, value) => block('variables_set', name, value);
export const print = (value) => block('print', value);
export const sum = (left, operator, right) => block('arithmetic', left, operator, right);

export const define = (name, parameters, body, result) => ({
  type: result === undefined ? 'procedures_defnoreturn' : 'procedures_defreturn',
  id: `b${count++}`,
  fields: { NAME: name },
  extraState: { params: parameters.map((id) => ({ name: id, id })) },
  inputs: { STACK: chain(body), RETURN: result === undefined ? undefined : connection(result) },
});

const calling =
  (type) =>
  (name, ...values) => ({
    ...block(type),
    extraState: { name, params: values.map((_, index) => `input ${index}`) },
    inputs: Object.fromEntries(values.map((value, index) => [`ARG${index}`, connection(value)])),
  });
export const perform = calling('procedures_callnoreturn');
export const ask = calling('procedures_callreturn');

/** `others` lie beside the main stack: functions, or loose blocks. */
export function stored(main, ...others) {
  const blocks = [{ type: START, id: 'start', next: chain(main) }, ...others];
  const names = new Set();
  JSON.stringify(blocks, (key, value) => {
    for (const { id } of key === 'VAR' ? [value] : key === 'params' ? value : []) if (id) names.add(id);
    return value;
  });
  return store({ blocks: { languageVersion: 0, blocks }, variables: [...names].map((id) => ({ name: id, id })) });
}

export const pythonOf = (blocks, copy = 'tidy') => generate(readStored(blocks).program, copy);
