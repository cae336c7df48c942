import { frameKeeping, saver } from './frames.ts';
import { inlineLongJumps, LONG_JUMP } from './long-jumps.ts';
import { SUSPEND } from './pausing.ts';
import { Resumable } from './resumable.ts';
import { stepsOf } from './steps.ts';
import { FUNCTION_TEXT, type Func, type List, parseFunction, print, within } from './syntax.ts';
import type { Wat } from './wat.ts';

/** Stands for the callee of an indirect call, which may be any function. */
const ANY = 'any';

const calleeOf = ([kind, name]: List): string[] =>
  kind === 'call' ? [print(name)] : kind === 'call_indirect' ? [ANY] : [];
const calleesIn = (code: List): string[] => within(code).flatMap(calleeOf);

/** Adds to these functions all that call them, however indirectly. */
function withCallers(seeds: string[], functions: Func[]): Set<string> {
  const found = new Set(seeds);
  const callees = functions.map(({ body }) => new Set(body.flatMap(calleesIn)));
  // Iterating over a set also visits what is added meanwhile.
  for (const callee of found)
    for (const [i, { name }] of functions.entries()) if (callees[i].has(callee)) found.add(name);
  return found;
}

/** A call must be all that its statement does, apart from keeping the result. */
function checkFlat(code: List): void {
  const call = code[0] === 'local.set' || code[0] === 'drop' ? within(code)[1] : code;
  if (calleeOf(call).length === 0 || calleesIn(code).length > 1) throw new Error(`This is not flat: ${print(code)}`);
}

/**
 * Lets a program pause anywhere. A pause returns from every function, and each saves a frame. Resuming enters only the
 * innermost, and each caller once its callee has returned. So the calls beneath a program's main loop cost nothing, where
 * binaryen's Asyncify would unwind and rewind all of them on every tick.
 */
export function addResuming(wat: Wat): void {
  const { invokes, expand } = inlineLongJumps(wat);
  const functions = (wat.text.match(FUNCTION_TEXT) ?? []).map(parseFunction);
  const unwinders = withCallers([SUSPEND, LONG_JUMP, ANY, ...invokes], functions);
  const mayUnwind = (code: List): boolean => {
    const may = calleesIn(code).some((callee) => unwinders.has(callee));
    if (may) checkFlat(code);
    return may;
  };
  const entries: string[] = [];
  const savers = new Set<string>();
  let next = 0;
  wat.edit(FUNCTION_TEXT, (text) => {
    const func = functions[next++];
    if (!unwinders.has(func.name)) return text;
    const resumable = new Resumable(func, entries.length, stepsOf(func.body, expand), mayUnwind);
    entries.push(resumable.entry);
    savers.add(saver(resumable.frameTypes));
    return resumable.print();
  });
  wat.append(`${[...savers].join('\n')}\n${frameKeeping(entries)}`);
}
