import { offsetsOf, resultName, saverName, UNWINDING } from './frames.ts';
import { STACK_LOCAL } from './long-jumps.ts';
import { liveLocals, printSteps, type Statement, type Step, statementsIn } from './steps.ts';
import { type Func, type List, listsIn, parse, print } from './syntax.ts';
import { global, int, local } from './wat.ts';

const statement = (text: string): Statement => ({ code: parse(text) });
const NO_SITE = statement(`(local.set $site ${int(0)})`);

/** Rewrites a function so that it can be left at any of its call sites, and entered again just after that. */
export class Resumable {
  /** The types of the locals in its frame. */
  readonly frameTypes: string[];
  private readonly types = new Map([[STACK_LOCAL, 'i32']]);
  private readonly result: string | undefined;
  private readonly live: (step: Step) => string[];
  /** They count from 1, so those within a loop have consecutive numbers. */
  private readonly sites: Statement[];
  private readonly framed: string[];
  /** The code that saves a frame, by the label that leads there. Sites that need the same locals share it. */
  private readonly exits = new Map<string, Step[]>();

  constructor(
    private readonly func: Func,
    private readonly number: number,
    private readonly steps: Step[],
    mayUnwind: (code: List) => boolean,
  ) {
    for (const [kind, first, type] of func.head) {
      if (kind === 'param' || kind === 'local') this.types.set(print(first), print(type));
      if (kind === 'result') this.result = print(first);
    }
    this.live = liveLocals(steps, [...this.types.keys()]);
    this.sites = statementsIn(steps).filter(({ code }) => mayUnwind(code));
    this.framed = [...new Set(this.sites.flatMap(this.live))].sort((a, b) =>
      this.typeOf(a).localeCompare(this.typeOf(b)),
    );
    this.frameTypes = this.framed.map((name) => this.typeOf(name));
  }

  /** Enters it with no arguments to speak of, since those that it still needs are in its frame. */
  get entry(): string {
    const zeros = this.func.head.flatMap(([kind, , type]) => (kind === 'param' ? `(${type}.const 0)` : []));
    const call = `(call ${this.func.name} ${zeros.join(' ')})`;
    return this.result ? `(global.set ${resultName(this.result)} ${call})` : call;
  }

  print(): string {
    const bytes = offsetsOf(this.frameTypes)[this.framed.length];
    const body = [
      statement(`(local.set $site ${global('$site')})`),
      ...this.withSites(this.steps, [], `(call $take_frame ${int(bytes)})`),
      statement(this.result ? '(unreachable)' : '(return)'),
      ...[...this.exits.values()].flat(),
    ];
    const added = [...new Set(this.types.values())].map((type) => `(local ${resultName(type)} ${type})`);
    return `(func ${this.func.name} ${this.func.head.map(print).join(' ')}
      (local ${STACK_LOCAL} i32) (local $site i32) (local $exit i32) ${added.join(' ')}
      ${printSteps(body)} (unreachable))`;
  }

  private typeOf(name: string): string {
    return this.types.get(name) ?? '';
  }

  /**
   * Begins with a jump to the site that is being resumed, or to the loop that has it. Each local is restored as late as
   * can be, but before a loop that needs it anyway. That leaves the loops as cheap as they were.
   */
  private withSites(steps: Step[], restored: string[], onResuming = ''): Step[] {
    const targets: { site: number; label: string }[] = [];
    const needed = new Set<string>();
    const results = new Set<string>();
    const rewritten = steps.flatMap((step): Step[] => {
      const sites = statementsIn([step])
        .map((each) => this.sites.indexOf(each) + 1)
        .filter(Boolean);
      if ('label' in step || sites.length === 0) return [step];
      const label = 'loop' in step ? `${step.loop}_entry` : `$site_${sites[0]}`;
      targets.push(...sites.map((site) => ({ site, label })));
      for (const name of this.live(step)) needed.add(name);
      if ('loop' in step) return [{ label }, { ...step, steps: this.withSites(step.steps, this.live(step)) }];
      const [kind, name] = step.code;
      const onwards = [{ label }, NO_SITE, this.leaving(step, sites[0])];
      if (kind !== 'local.set') return [step, ...onwards];
      const result = resultName(this.typeOf(print(name)));
      results.add(result);
      return [
        { code: [kind, result, ...listsIn(step.code)] },
        ...onwards,
        { code: [kind, name, ['local.get', result]] },
      ];
    });
    if (targets.length === 0) return steps;
    const offsets = offsetsOf(this.frameTypes);
    const loads = this.framed.map((name, i) =>
      needed.has(name) && !restored.includes(name)
        ? `(local.set ${name} (${this.frameTypes[i]}.load offset=${offsets[i]} ${global('$frame')}))`
        : '',
    );
    const jump = `(if ${local('site')} (then ${onResuming} ${loads.join(' ')}
      ${[...results].map((name) => `(local.set ${name} ${global(name)})`).join(' ')}
      (block $unknown (br_table ${targets.map(({ label }) => label).join(' ')} $unknown
        (i32.sub ${local('site')} ${int(targets[0].site)})))
      (unreachable)))`;
    return [statement(jump), NO_SITE, ...rewritten];
  }

  private leaving(call: Statement, site: number): Statement {
    const live = this.live(call);
    const label = `$exit_${this.framed.map((name) => Number(live.includes(name))).join('')}`;
    // A stale value would keep garbage alive.
    const values = this.framed.map((name, i) =>
      live.includes(name) ? `(local.get ${name})` : `(${this.frameTypes[i]}.const 0)`,
    );
    this.exits.set(label, [
      { label },
      statement(`(call ${saverName(this.frameTypes)} ${int(this.number)} ${local('exit')} ${values.join(' ')})`),
      statement(this.result ? `(return (${this.result}.const 0))` : '(return)'),
    ]);
    const leave = `(local.set $exit ${int(site)}) ${call.rescue ? `(br_if ${label} ${print(call.rescue)})` : `(br ${label})`}`;
    return statement(`(if ${UNWINDING} (then ${leave}))`);
  }
}
