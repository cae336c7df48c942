import { InputError } from '@inktrack/formats';
import { expect, onTestFinished, test } from 'vitest';
import { TARGETS } from './targets/index.ts';
import { inputOf, tryInput } from './trial.ts';

test.each(Object.keys(TARGETS))('%s accepts its first input, and fails on none of the next few', async (name) => {
  const target = await TARGETS[name].open();
  onTestFinished(() => target.close?.());
  const outcomes = [];
  for (let seed = 0; seed < TARGETS[name].inTests; seed++)
    outcomes.push({ seed, ...(await tryInput(target, inputOf(target, seed))) });
  expect(outcomes.filter(({ kind }) => kind === 'failed')).toEqual([]);
  expect(outcomes[0].kind).toBe('accepted');
  expect(inputOf(target, 1).equals(inputOf(target, 1))).toBe(true);
});

test('only a clear refusal by the parser is no failure', async () => {
  const throwing = (error) => () => Promise.reject(error);
  const kindOf = async (target) => (await tryInput({ parse: () => 0, use: () => 0, ...target }, Buffer.of())).kind;
  expect(await kindOf({ parse: throwing(new InputError('It is cut off.')) })).toBe('refused');
  expect(await kindOf({ parse: throwing(new TypeError('It is cut off.')) })).toBe('failed');
  expect(await kindOf({ parse: throwing(new InputError('Maximum call stack size exceeded')) })).toBe('failed');
  expect(await kindOf({ use: throwing(new InputError('It is cut off.')) })).toBe('failed');
});
