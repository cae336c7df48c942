import { describe, expect, test } from 'vitest';
import { run } from '../../../packages/python/src/testing/run.ts';
import { DIALECT_NAMES, describeLibrary } from './describe.ts';

const LIBRARIES = Object.fromEntries(DIALECT_NAMES.map((dialect) => [dialect, describeLibrary(dialect)]));
const isPythons = ({ name }) => /^(builtins|u?math|u?random|time)$/.test(name);
const devices = { 'port.kind': (_, kind) => kind, 'pen.count': () => 1 };

/** Every entry of the robot's modules once, with the path that first reaches it. */
function entriesOf({ modules, owners }) {
  const found = modules.filter((module) => !isPythons(module)).map((entry) => ({ path: entry.name, entry }));
  const seen = new Set();
  for (const { path, entry } of found) {
    if (entry.members === undefined || seen.has(entry.members) || isPythons(entry)) continue;
    seen.add(entry.members);
    found.push(...owners[entry.members].map((member) => ({ path: `${path}.${member.name}`, entry: member })));
  }
  return found;
}

function ask(dialect, source, questions) {
  const files = { 'questions.json': JSON.stringify(questions) };
  const start = 'import json, sys\nquestions = json.load(open("questions.json"))\n';
  const { output, error } = run(start + source, {
    dialect,
    files,
    devices,
    budget: { fuelPerTick: 1e8, savings: 1e8 },
  });
  expect(error).toBeNull();
  return JSON.parse(output.trim().split('\n').at(-1));
}

// Far too many arguments make Python say how many a call takes, without running it.
const COUNT_ARGUMENTS = `
def count(owner, name):
    call = getattr(owner, name)
    # A function that uses super() or wraps another has hidden arguments.
    if type(getattr(call, "__init__", None) if isinstance(call, type) else call).__name__ == "closure":
        return None
    try:
        call(*range(40))
    except TypeError as error:
        return int(str(error).split()[2]) if " takes " in str(error) else None
    except NotImplementedError:
        return "error"
`;

describe.each(DIALECT_NAMES)('%s', (dialect) => {
  const library = LIBRARIES[dialect];

  test('the calls of modules and classes exist, take as many arguments as their help shows, and fail only if it says so', () => {
    const modules = library.modules.filter((module) => !isPythons(module));
    const calls = modules
      .flatMap(({ name: module, members }) =>
        library.owners[members].flatMap((entry) => [
          { module, entry },
          ...(entry.kind === 'class' ? (library.owners[entry.members] ?? []) : []).map((member) => ({
            module,
            owner: entry.name,
            entry: member,
          })),
        ]),
      )
      .filter(
        ({ entry }) =>
          entry.missing === 'error' || (entry.parameters && !entry.parameters.some((each) => /^\*\w/.test(each))),
      );
    const answers = ask(
      dialect,
      `${COUNT_ARGUMENTS}
def answer(module, owner, name):
    __import__(module)
    try:
        return count(getattr(sys.modules[module], owner) if owner else sys.modules[module], name)
    except NotImplementedError:
        return "error"
print(json.dumps([answer(*each) for each in questions]))`,
      calls.map(({ module, owner, entry }) => [module, owner ?? null, entry.name]),
    );
    const wrong = calls.flatMap(({ module, owner, entry }, index) => {
      const positional = entry.parameters?.filter(
        (_, at, all) => !all.slice(0, at + 1).some((each) => each[0] === '*'),
      );
      const expected = entry.missing ?? positional.length + Number(Boolean(owner) || entry.kind === 'class');
      // A few cannot be counted this way.
      return answers[index] === expected || answers[index] === null
        ? []
        : [`${module} ${owner} ${entry.name}: ${answers[index]}`];
    });
    expect(wrong).toEqual([]);
    expect(answers.filter((answer) => answer !== null).length).toBeGreaterThan(0.8 * calls.length);
  });
});

test('the help for a hub, motor, drive base and sensor lists just the calls that the real objects have', () => {
  const library = LIBRARIES.pybricks;
  const subjects = entriesOf(library)
    .filter(({ path }) => /\.(InventorHub|Motor|DriveBase|ColorSensor|UltrasonicSensor|Pen)(\.\w+)?$/.test(path))
    .filter(({ entry }) => entry.members !== undefined);
  const real = ask(
    'pybricks',
    `from pybricks.hubs import *
from pybricks.parameters import *
from pybricks.pupdevices import *
from pybricks.robotics import *
from inktrack import *
made = {"InventorHub": InventorHub(), "Motor": Motor(Port.F), "DriveBase": DriveBase(Motor(Port.A), Motor(Port.B), 56, 112),
    "ColorSensor": ColorSensor(Port.C), "UltrasonicSensor": UltrasonicSensor(Port.E), "Pen": Pen()}
def names(thing):
    return sorted(name for name in dir(thing) if name[0] != "_" and not isinstance(getattr(thing, name), (int, float)))
print(json.dumps([names(eval(path, made)) for path in questions]))`,
    subjects.map(({ path }) => /[A-Z].*/.exec(path)[0]),
  );
  expect(subjects.map(({ path }) => path)).toContain('pybricks.hubs.InventorHub.imu');
  expect(subjects.map(({ entry }) => library.owners[entry.members].map(({ name }) => name))).toEqual(real);
});

test('every simulated call of Pybricks and inktrack has a signature and help', () => {
  const calls = entriesOf(LIBRARIES.pybricks).filter(
    ({ entry }) => /function|class/.test(entry.kind) && !entry.missing,
  );
  expect(calls.length).toBeGreaterThan(130);
  const lacking = calls.filter(({ entry }) => !entry.doc || (entry.kind === 'function' && !entry.parameters));
  expect(lacking.map(({ path }) => path)).toEqual([]);
});

test('each dialect describes its own version of a shared name', () => {
  const straight = (dialect) =>
    entriesOf(LIBRARIES[dialect]).find(({ path }) => path.endsWith('.DriveBase.straight')).entry;
  expect(straight('pybricks').parameters).toEqual(['distance', 'then=Stop.HOLD', 'wait=True']);
  expect(straight('pybricksEv3').parameters).toEqual(['distance']);
});
