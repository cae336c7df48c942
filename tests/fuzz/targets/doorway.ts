// Whatever a program calls, the match stays finite, the sandbox does not crash, and each answer is a number.
import assert from 'node:assert';
import { BUILTIN_ROBOTS, InputError, PORTS, singleFileProgram } from '@inktrack/formats';
import type { Match } from '@inktrack/match';
import { CLIENT_MESSAGES, DEVICE_CALLS, PENDING, type RemoteCall, TEXT_CALLS, USUAL_NOISE } from '@inktrack/protocol';
import type { Dice } from '../dice.ts';
import { changeText } from '../mutate-bytes.ts';
import { JsonMutator, oddNumber } from '../mutate-json.ts';
import { openMatch, play } from '../playing.ts';
import { DRIVING, fullyEquipped } from '../samples.ts';
import type { Target } from '../target.ts';

type Call = Omit<RemoteCall, 'name'> & { name: string };

const CALLS: [string, readonly string[]][] = Object.entries({ ...DEVICE_CALLS, ...TEXT_CALLS });
const INDICES = /^(port|\w+Port|other|pen|axis|index|setting|then|kind|button|row|column|on|down|to|count|direction)$/;

const callNumber = (dice: Dice): number => Math.max(-1e15, Math.min(1e15, oddNumber(dice)));

/** Most calls need an open motor or drive base, whose sizes they then divide by. */
function openingOf(dice: Dice): Call[] {
  const size = (usual: number): number => (dice.chance(0.3) ? Math.abs(callNumber(dice)) : usual);
  return [
    ...[0, 1, 5].map((port) => ({ name: 'motor.open', values: [port, port === 0 ? -1 : 1, size(1)] })),
    { name: 'base.open', values: [0, 1, size(56), size(112)] },
    { name: 'pen.setDown', values: [0, 1] },
  ];
}

function argumentFor(dice: Dice, name: string): number {
  if (INDICES.test(name) && dice.chance(0.9))
    return name === 'port' ? dice.pick([0, 0, 0, 1, 5, dice.below(PORTS.length)]) : dice.pick([-1, 0, 1, 1, 2, 3, 5]);
  return callNumber(dice);
}

/** Most calls are of two families, so that they build on each other. */
function callsOf(dice: Dice, count: number): Call[] {
  const families = [dice.pick(CALLS)[0].split('.')[0], dice.pick(['base', 'motor', 'tank', 'control'])];
  const favourites = CALLS.filter(([name]) => families.includes(name.split('.')[0]));
  return Array.from({ length: count }, () => {
    const [name, names] = dice.pick(dice.chance(0.8) ? favourites : CALLS);
    const values = names.map((each) => argumentFor(dice, each)).slice(0, dice.chance(0.05) ? dice.below(3) : 8);
    return { name, values, ...(name in TEXT_CALLS && { text: changeText(dice, 'Hi 5').slice(0, 512) }) };
  });
}

/** The input's length picks the robot and the noise, so that a saved input decides its whole match. */
function matchFor(variety: number): Promise<Match> {
  const robot = variety % 3 === 0 ? BUILTIN_ROBOTS.forklift() : fullyEquipped();
  return openMatch({
    mode: 'practice',
    entrants: [{ name: 'A', robot }],
    noise: variety % 2 ? USUAL_NOISE : undefined,
  });
}

/** An input is a list of `calls` messages, of which one is changed further. */
export function remoteCalls(): Target<{ batches: RemoteCall[][]; variety: number }> {
  return {
    make(dice) {
      const batches = [openingOf(dice), ...Array.from({ length: 50 }, () => callsOf(dice, 1 + dice.below(3)))];
      const messages: unknown[] = batches.map((calls, batch) => ({ run: 1, batch, calls }));
      const at = dice.below(messages.length);
      if (dice.chance(0.3)) messages[at] = new JsonMutator(messages).value(dice);
      return JSON.stringify(messages);
    },
    parse(input) {
      const { data, error } = CLIENT_MESSAGES.calls.array().safeParse(JSON.parse(input.toString()));
      if (!data) throw new InputError(error.issues[0].message);
      return { batches: data.map(({ calls }) => calls), variety: input.length };
    },
    async use({ batches, variety }) {
      const match = await matchFor(variety);
      match.apply({ kind: 'remote', seat: 0, program: DRIVING });
      play(match, 120, () => {
        for (const call of batches[match.tick / 2] ?? []) {
          const answer = match.apply({ kind: 'call', seat: 0, call });
          assert(answer === PENDING || Number.isFinite(answer), `${call.name} answered ${answer}`);
        }
      });
    },
  };
}

const OWN_CALLS = ['clock.now', 'thread.id', 'thread.start', 'program.finish', '__proto__', 'constructor', ''];
const OBJECTS = [
  ...['None', 'True', '"x"', '"é" * 9000', 'b"\\xff"', '[1]', '{}', '(1, 2)', 'call', 'object()', 'print', '1j'],
  ...['float("nan")', 'float("inf")', '1e308', '2**31', '2**64', '-(10**400)', 'bytearray(3)', 'ValueError()', 'int'],
  ...['*range(9)', '*range(300)', '(lambda: 0)', '(x for x in "a")', 'memoryview(b"ab")'],
];

function lineOf(dice: Dice, { name, values, text }: Call): string {
  const literal = (value: number): string => (Math.abs(value) < 2 ** 30 ? String(value) : value.toExponential());
  const all = [`find("${name}")`, ...(text === undefined ? [] : [JSON.stringify(text)]), ...values.map(literal)];
  if (dice.chance(0.05)) all[0] = dice.pick([`find("${dice.pick(OWN_CALLS)}")`, literal(oddNumber(dice))]);
  if (dice.chance(0.15)) all.splice(dice.below(all.length + 1), dice.below(3), dice.pick(OBJECTS));
  return `attempt(lambda: call(${all.join(', ')}))${dice.chance(0.3) ? '\ncall(find("clock.sleep"), 10)' : ''}`;
}

/** `_host` is the doorway itself, beneath all that the libraries check. */
const PRELUDE = `call = __import__("_host")
find = lambda name: call(-1, name)
def attempt(action):
    try:
        answer = action()
    except Exception:
        return
    assert answer is None or abs(answer) < float("inf"), "a wrong answer"
`;

export function pythonCalls(): Target<Match> {
  return {
    make(dice) {
      const opening = openingOf(dice).map((call) => lineOf(dice, call));
      const calls = callsOf(dice, 80).filter(({ name }) => !/await|shutDown/.test(name) || dice.chance(0.1));
      return [PRELUDE, ...opening, ...calls.map((call) => lineOf(dice, call)), ''].join('\n');
    },
    async parse(input) {
      const match = await matchFor(input.length);
      match.apply({ kind: 'program', seat: 0, program: singleFileProgram(input.toString()) });
      return match;
    },
    use(match) {
      play(match, 60, () => {});
      const { error } = match.result().robots[0];
      // Call 3 is how the library reports a failure, and one with no traceback means that the memory is full.
      assert(error === null || error.startsWith('MemoryError'), `The program ended with: ${error}`);
    },
  };
}
