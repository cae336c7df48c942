// The words for score sheets, a round's log and trials. They load with those parts, so text.ts does not list them.

import type { TableRefusal } from '@inktrack/protocol';
import { isolated } from './isolated.ts';
import { count, nameList, quoted } from './phrases.ts';

const tableRefusals = {
  outsideLaunchArea: 'The robot and all that it carries must be wholly in a launch area.',
  robotNotHome: 'The robot is not wholly in a home. Wait for it, or fetch it.',
  thingNotHome: 'That is not wholly in a home, so you may not touch it.',
  placeNotHome: 'It must be put down wholly in a home.',
  otherHome: 'In this season nothing may be carried from one home to the other.',
  blocked: 'Something else is in the way there.',
  attachmentsClash: 'Those attachments cannot be on the robot together.',
  noSuchLine: 'The score sheet has no such line or value.',
  notNow: 'That cannot be done at this point of the round.',
} satisfies Record<TableRefusal, string>;

export const factText = {
  robot: 'the robot',
  floor: 'the mat',
  twin: (name: string, id: string) => `${name} (${id})`,
  /** For each time: as it is, and with `not`. */
  verbs: {
    now: ['is', 'is not'],
    ever: ['has at some time been', 'has at some time not been'],
    always: ['has always been', 'has never been'],
  },
  sentence: (thing: string, verb: string, state: string) =>
    `${isolated(thing.charAt(0).toUpperCase() + thing.slice(1))} ${verb} ${state}`,
  inside: (zone: string, partly: boolean) => `${partly ? 'at least partly' : 'wholly'} in ${isolated(zone)}`,
  joint: (isHinge: boolean, least: number | undefined, most: number | undefined) => {
    const [moved, unit] = isHinge ? ['turned', '°'] : ['moved', ' mm'];
    if (least === undefined) return most === undefined ? 'in any position' : `${moved} at most ${most}${unit}`;
    return most === undefined ? `${moved} at least ${least}${unit}` : `${moved} ${least} to ${most}${unit}`;
  },
  touching: (other: string) => `touching ${isolated(other)}`,
  raised: (mm: number) => `at least ${mm} mm above the mat`,
  unmoved: (mm: number) => `within ${mm} mm of where it started`,
};

export const sheetText = {
  title: 'Score sheet',
  total: 'Total',
  outOf: (most: number) => `of ${most}`,
  noPoints: '–',
  holds: 'Yes',
  fails: 'No',
  notYet: 'Not checked yet',
  marks: { yes: '✓', no: '✗', open: '○' },
  withValue: (line: string, value: string) => `${line}: ${value}`,
  value: (value: number, most: number) => (most > 1 ? String(value) : value ? 'yes' : 'no'),
  offers: (points: number[]) =>
    points.every((each) => each === 0)
      ? 'It has no points itself, but other lines can depend on it.'
      : points.length === 2 && points[0] === 0
        ? `It is worth ${count(points[1], 'point', 'points')}.`
        : `Points for 0 to ${points.length - 1}: ${points.join(', ')}.`,
  choicePoints: (choice: string, points: number) => `${choice}: ${count(points, 'point', 'points')}`,
  byReferee: 'The referee judges this line.',
  counts: 'Each of these counts as one:',
  anyOf: 'One of these is enough:',
  condition: (number: number) => `Number ${number}`,
  needs: (line: string, value?: string) =>
    `It scores only if ${quoted(line)} is ${value === undefined ? 'more than 0' : isolated(value)}.`,
  capped: (line: string, most: number) => `It counts at most as many as ${quoted(line)}, which is ${most}.`,
  lacksOpponent: 'It needs a team on the other table, and there is none.',
  size: ([width, length, height]: number[]) => `The robot measures ${width} × ${length} mm, and is ${height} mm high.`,
  fits: 'It fits in one launch area',
  lowEnough: (mm: number) => `It is at most ${mm} mm high`,
  tokens: (lost: number) =>
    `Fetching the robot from outside home costs a token. ${lost === 0 ? 'None' : lost} ${lost > 1 ? 'are' : 'is'} lost.`,
  corrected: (by: string, value: string, found: string, reason: string) =>
    `${isolated(by)} set this to ${isolated(value)}: ${quoted(reason)}. Without that it is ${isolated(found)}.`,
  seen: 'Seen by the referee',
  takenBack: 'Taken back by the referee',
  correct: 'Correct this line',
  newValue: 'It should be',
  reason: 'Reason',
  needsReason: 'Say why, so that the team can read it.',
  apply: 'Correct it',
  takeBack: 'Take the correction back',
};

export const logText = {
  title: 'Log of the round',
  empty: 'Nothing has happened yet.',
  launch: (entry: string | undefined) => (entry ? `Launched ${isolated(entry)}` : 'Launched from the hub'),
  interruption: (tokens: number, forfeited: string[]) =>
    `Interrupted outside home. ${count(tokens, 'token is', 'tokens are')} left.${forfeited.length > 0 ? ` The referee takes ${nameList(forfeited)}.` : ''}`,
  refused: (why: TableRefusal) => `Refused: ${tableRefusals[why]}`,
  buzzer: 'The buzzer',
  rulings: {
    pause: (by: string) => `${isolated(by)} paused the round`,
    resume: (by: string) => `${isolated(by)} resumed the round`,
    confirm: (by: string) => `${isolated(by)} confirmed the score`,
  },
  corrected: (by: string, line: string, value: string, reason: string) =>
    `${isolated(by)} set ${quoted(line)} to ${isolated(value)}: ${quoted(reason)}`,
  tookBack: (by: string, line: string) => `${isolated(by)} took back the correction of ${quoted(line)}`,
};

export const roundReplayText = {
  part: 'What to show of the round',
  parts: { sheet: 'Score sheet', log: 'Log' },
  points: (points: number) => count(points, 'point', 'points'),
};

export const trialText = {
  waiting: 'The results appear here as the runs finish.',
  summary: (runs: number, mean: number, least: number, most: number) =>
    least === most
      ? `${count(runs, 'run', 'runs')}, with ${count(most, 'point', 'points')} every time.`
      : `${count(runs, 'run', 'runs')}, with ${least} to ${most} points, and ${Math.round(mean)} on average.`,
  failed: (runs: number, error: string) => `In ${count(runs, 'run', 'runs')} the program stopped with: ${error}`,
  paths: 'Where it drove',
  pathsPicture: (runs: number) => `The table from above, with the paths of ${count(runs, 'run', 'runs')}`,
  pathsKey: 'Each thin line is one run. The dashed line is the worst run.',
  ends: 'Where it stopped',
  endsPicture: 'A close-up of where each run ended, and which way the robot faced',
  spread: (mm: number, degrees: number) =>
    `It typically stops ${mm.toFixed(1)} mm from the middle (+), facing ${degrees.toFixed(1)}° off. The worst run has a square.`,
  mm: (mm: number) => `${mm} mm`,
  scores: 'Scores',
  points: 'Points',
  runs: 'Runs',
  range: (least: number, most: number) => (least === most ? String(least) : `${least} to ${most}`),
  missions: 'How often each mission worked',
  mission: 'Mission',
  best: (points: number) => count(points, 'point', 'points'),
  rate: (successes: number, runs: number) => `${Math.floor((100 * successes) / runs)}%`,
  neverScored: (missions: string[]) => `No run scored ${nameList(missions)}.`,
};
