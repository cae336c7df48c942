// The words around lessons. A lesson's own text is in its file.
import type { Goal } from '@inktrack/formats/lesson';
import type { Condition, Failure, ShortfallOf } from '@inktrack/protocol/goals';

const seconds = (amount: number): string => `${amount} ${amount === 1 ? 'second' : 'seconds'}`;
const SIDES = { ahead: 'ahead of it', behind: 'behind it', left: 'to its left', right: 'to its right' };
const FACINGS = ['up', 'right', 'down', 'left'];

const conditions: { [Name in Condition]: (terms: Required<Goal>[Name], goal: Goal) => string } = {
  visit: ({ places: { length } }) =>
    length === 1 ? 'Drive through ring 1' : `Drive through rings 1 ${length === 2 ? 'and' : 'to'} ${length}, in order`,
  draw: () => 'Draw along the dotted line',
  stayNear: () => 'Stay on the road',
  travel: (mm) => `Drive at least ${mm} mm`,
  endAt: (_terms, { visit }) => (visit ? 'Stop in the ring with no number' : 'Stop in the ring'),
  face: ({ heading }, { endAt }) => {
    if (endAt) return 'Face the way of the arrow';
    return heading % 90 === 0
      ? `End facing ${FACINGS[(heading / 90 + 4) % 4]}, as seen from above`
      : `End with a heading of ${heading}°`;
  },
  rest: (least) => `Stand still for ${seconds(least)}`,
  print: (wanted) => {
    if (typeof wanted === 'string') return `Print “${wanted}”`;
    const { number, within } = wanted;
    return within === 0 ? `Print the number ${number}` : `Print a number close to ${number}`;
  },
  survive: (least) => `Stay in for ${seconds(least)}`,
  win: () => 'Be the last robot driving',
  seconds: (most) => `Do it within ${seconds(most)}`,
};

const shortfalls: { [Kind in keyof ShortfallOf]: (shortfall: ShortfallOf[Kind]) => string } = {
  away: ({ mm, side }) => `The robot’s middle is not in the ring, which is ${mm} mm ${SIDES[side]}.`,
  moving: () => 'The robot had not come to a stop by itself.',
  neverMoved: () => 'The robot never moved.',
  askew: ({ degrees }) => `The robot needs to face ${Math.abs(degrees)}° further ${degrees > 0 ? 'right' : 'left'}.`,
  unvisited: ({ place, nearestMm }) =>
    `The robot did not reach ring ${place}. At its closest, it was ${nearestMm} mm away.`,
  noInk: () => 'The robot drew nothing. It has to drive with its pen down.',
  partlyDrawn: ({ percent }) => `The robot drew only ${percent}% of the dotted line.`,
  strayInk: () => 'The ink went off the dotted line. Look at where it first goes wrong.',
  offLine: (when) => `The robot left the road after ${seconds(Math.round(when.seconds))}.`,
  tooShort: ({ mm }) => `It drove only ${mm} mm.`,
  silent: () => 'Your program printed nothing.',
  otherWords: () => 'Your program printed something else. Look in the box under your code.',
  lasted: (time) => `It lasted ${seconds(Math.floor(time.seconds))}.`,
  rivalsLeft: ({ count }) =>
    count === 0
      ? 'It went out together with its rival.'
      : `${count === 1 ? 'A rival was' : `${count} rivals were`} still driving.`,
  late: () => 'It took too long.',
};

export const lessons = {
  title: 'Lessons',
  open: 'Learn step by step',
  welcome: 'New to robots? Start with the first lesson. Each one builds on the one before.',
  empty: 'This server has no lessons. You can still write your own programs in the workbench.',
  keeping: 'Your progress and your code belong to this browser. Use the same one next time.',
  keepingInClass: 'Your code is saved in your class. Only this browser knows which steps you have passed.',
  missing: 'There is no such lesson here. Your teacher may have renamed it.',
  all: 'All lessons',
  progress: (passed: number, steps: number) =>
    passed > 0 ? `${passed} of ${steps} done` : `${steps} ${steps === 1 ? 'step' : 'steps'}`,
  enter: { new: 'Start', begun: 'Carry on', done: 'Do it again' },

  steps: 'Steps',
  stepOf: (number: number, steps: number) => `Step ${number} of ${steps}`,
  stepLink: (number: number, title: string, isPassed: boolean) =>
    `Step ${number}: ${title}${isPassed ? ' (done)' : ''}`,
  back: 'Back',
  next: 'Next',
  nextLesson: 'Next lesson',
  hint: 'Hint',
  anotherHint: 'Another hint',
  hintNumber: (number: number) => `Hint ${number}`,
  showAnswer: 'Show an answer',
  answer: 'One way to do it',
  answerHint: 'Compare this with your own code. What is different?',
  startAgain: 'Start again',
  bringBack: 'Bring my code back',

  amount: (number: string, unit: string) => (unit.startsWith('°') ? number + unit : `${number} ${unit}`.trim()),
  controlLost: (label: string, variable: string) =>
    `“${label}” needs a line that starts with “${variable} =”. Type it again, or start this step again.`,
  hiddenLines: (first: number, last: number) =>
    first === last
      ? `Line ${first} is hidden. It is done for you.`
      : `Lines ${first} to ${last} are hidden. They are done for you.`,
  heldBack: 'Lines with a padlock stay as they are. You can change the others.',
  outdated: 'This step has changed since you wrote this code. Press “Start this step again” for the new code.',

  goal: 'Goal',
  conditions,
  conditionStates: { open: 'To do:', met: 'Done:', missed: 'Not yet:' },
  stepPassed: 'You did it! Press Next to go on.',
  lastStepPassed: 'You did it! The numbers at the top show which steps are still to do.',
  lessonPassed: 'You did it! You have finished the whole lesson.',
  notYet: 'Not yet.',
  shortfalls,
  timeIsUp: (most: number) => `The ${seconds(most)} ran out.`,
  failures: {
    finished: '',
    broken: '',
    stopped: 'You pressed Stop before the goal was met.',
    interrupted: 'The connection was too poor to check that run. Press Run again.',
    error: 'Your program has a mistake. The box under your code says where.',
    ink: 'The robot hit ink.',
    boundary: 'The robot hit the edge.',
    idle: 'The robot stood still for too long.',
    fell: 'The robot fell off!',
    ring: 'The robot left the ring.',
  } satisfies Record<Failure, string>,
};
