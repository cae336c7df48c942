import { DIALECTS, type Fit, type Program, reachableSources } from '@inktrack/formats';
import { dialectOf, type PythonRuntime } from '@inktrack/python';
import { Findings } from './findings.ts';
import { planFrom } from './plan.ts';
import { menuScripts } from './presses.ts';
import { readProgram } from './reading.ts';
import { runTrial } from './trial.ts';

/** A million is about 10 ms. Compiling a project takes some 30 for each character, and must be done in every trial. */
const FUEL = { firstTrial: 10_000_000, laterTrial: 3_000_000, perCharacter: 60, inAll: 150_000_000 };
/** For a program whose way depends on its sensors, but not on its buttons. */
const TRIALS_WITHOUT_MENU = 4;

/** Works out the robot that a program was written for. It yields every few ms, so that a live thread can do other work. */
export function* fitting(python: PythonRuntime, program: Program): Generator<void, Fit> {
  const dialect = dialectOf(program);
  const sources = reachableSources(program);
  const reading = readProgram(sources);
  const compiling = FUEL.perCharacter * sources.reduce((sum, source) => sum + source.length, 0);
  const findings = new Findings();
  let fuel = FUEL.inAll;
  let hasMenu = false;
  for (const [index, script] of menuScripts(DIALECTS[dialect].hub).entries()) {
    const mostFuel = Math.min(fuel, compiling + (index === 0 ? FUEL.firstTrial : FUEL.laterTrial));
    const end = yield* runTrial(
      python,
      { program, dialect, script, seed: index + 1, mostFuel, read: reading.findings },
      findings,
    );
    fuel -= end.spentFuel;
    hasMenu ||= end.readButtons;
    if (fuel <= 0 || !(hasMenu || (end.readSensors && index + 1 < TRIALS_WITHOUT_MENU))) break;
    yield;
  }
  const forGearsBot = sources.some((source) => source.includes('ev3dev2.sensor.virtual'));
  return planFrom(dialect, findings, reading, forGearsBot);
}

export function fitRobot(python: PythonRuntime, program: Program): Fit {
  const steps = fitting(python, program);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
