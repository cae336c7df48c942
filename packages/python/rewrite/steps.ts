// A function's body as a row of steps, in which only loops nest. It needs the flat code of binaryen's `flatten`.
import { isList, type List, listsIn, type Node, print, within } from './syntax.ts';

export interface Statement {
  code: List;
  /** Runs if the statement's call is unwound, and says whether the unwinding goes on. */
  rescue?: List;
}

/** A jump to a label goes forward, and one to a loop goes back to its start. */
export type Step = Statement | { label: string } | { loop: string; steps: Step[] };

const JUMPS = ['br', 'br_if', 'br_table'];
const DEAD_ENDS = ['br', 'br_table', 'return', 'unreachable'];

export function stepsOf(body: List[], expand: (code: List) => Statement[]): Step[] {
  let labels = 0;
  const addAll = (nodes: Node[], steps: Step[]): Step[] => {
    for (const code of listsIn(nodes)) add(code, steps);
    return steps;
  };
  const add = (code: List, steps: Step[]): void => {
    const [kind, first, ...rest] = code;
    if (kind === 'block') {
      addAll(code, steps);
      if (first && !isList(first)) steps.push({ label: first });
    } else if (kind === 'loop') {
      steps.push({ loop: isList(first) ? `$loop_${labels++}` : first, steps: addAll(code, []) });
    } else if (kind === 'if') {
      const [ifSo, ifNot = []] = listsIn(rest);
      const [otherwise, end] = [`$else_${labels}`, `$end_${labels++}`];
      steps.push({ code: ['br_if', otherwise, ['i32.eqz', first]] });
      addAll(ifSo, steps);
      if (ifNot.length > 0) steps.push({ code: ['br', end] });
      steps.push({ label: otherwise });
      if (ifNot.length > 0) addAll(ifNot, steps).push({ label: end });
    } else {
      steps.push(...expand(code));
    }
  };
  return addAll(body, []);
}

export const statementsIn = (steps: Step[]): Statement[] =>
  steps.flatMap((step) => ('loop' in step ? statementsIn(step.steps) : 'code' in step ? step : []));

/** A block may begin earlier than it did, so all begin together, and the first step can jump to any label. */
export function printSteps(steps: Step[]): string {
  const opening = steps.flatMap((step) => ('label' in step ? `block ${step.label}` : [])).reverse();
  const lines = steps.map((step) => {
    if ('label' in step) return 'end';
    return 'loop' in step ? `loop ${step.loop}\n${printSteps(step.steps)}\nend` : print(step.code);
  });
  return [...opening, ...lines].join('\n');
}

const readBy = (code: List): string[] =>
  within(code).flatMap(([kind, name]) => (kind === 'local.get' ? print(name) : []));

/** The locals whose values are needed after a statement, or at the start of a loop. A set of them has a bit for each. */
export function liveLocals(body: Step[], locals: string[]): (step: Step) => string[] {
  const bits = new Map(locals.map((name, i) => [name, 1n << BigInt(i)]));
  const setOf = (names: string[]): bigint => names.reduce((set, name) => set | (bits.get(name) ?? 0n), 0n);
  const atLabels = new Map<Node, bigint>();
  const after = new Map<Step, bigint>();
  let settled = false;

  const reach = (label: string, live: bigint): bigint => {
    if (atLabels.get(label) !== live) settled = false;
    atLabels.set(label, live);
    return live;
  };
  const before = (live: bigint, step: Step): bigint => {
    if ('label' in step) return reach(step.label, live);
    if ('loop' in step) return reach(step.loop, step.steps.reduceRight(before, live));
    const [kind, ...rest] = step.code;
    let needed = DEAD_ENDS.includes(kind) ? 0n : live;
    if (JUMPS.includes(kind)) for (const label of rest) needed |= atLabels.get(label) ?? 0n;
    if (kind === 'local.set') needed &= ~setOf([print(rest[0])]);
    if (step.rescue) needed |= setOf(readBy(step.rescue));
    after.set(step, needed);
    return needed | setOf(readBy(step.code));
  };
  while (!settled) {
    settled = true;
    body.reduceRight(before, 0n);
  }
  return (step) => {
    const live = ('loop' in step ? atLabels.get(step.loop) : after.get(step)) ?? 0n;
    return locals.filter((name) => live & setOf([name]));
  };
}
