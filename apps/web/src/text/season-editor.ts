// The words for the season editor. They load with it, so text.ts does not list them.

import { type Fact, LIMITS, type MechanismKind } from '@inktrack/formats';
import { isolated } from './isolated.ts';
import { count, quoted } from './phrases.ts';

const some = (lines: string[]): string =>
  new Intl.ListFormat('en').format(
    lines.length > 3 ? [...lines.slice(0, 2).map(quoted), `${lines.length - 2} more lines`] : lines.map(quoted),
  );
const megabytes = (bytes: number): string => `${Math.ceil(bytes / 100_000) / 10} MB`;

export const editorText = {
  title: 'Season editor',
  parts: 'Part of the season',
  tabs: { mat: 'Mat', zones: 'Zones', models: 'Models', sheet: 'Score sheet', rules: 'Rules' },
  undo: 'Undo',
  redo: 'Redo',
  download: 'Download',
  save: 'Use this season',
  draftIsBack: 'This is your draft, which is not in use yet. Undo goes back to the season in use.',
  notKept: 'This browser has no room to keep a draft. Download the season, or use it, before you leave.',
  closeCheck: 'This browser has no room to keep your changes. Close the editor and lose them?',
  opened: (name: string) => `Started from ${isolated(name)}. Undo brings back what you had.`,
  deleted: (name: string) => `Deleted ${quoted(name)}.`,
  loosened: (lines: string[]) =>
    lines.length === 0
      ? ''
      : ` The conditions that named it went too, in ${some(lines)}. The referee judges a line that has none left.`,
  impossible: (field: string, why: string) => `That change is not possible (${field}: ${why}).`,
  fileTooLarge: (name: string) =>
    `${isolated(name)} is over ${megabytes(LIMITS.dataFileBytes)}, so it is no season or sheet.`,
  tooLarge: (bytes: number, most: number) =>
    `This season takes ${megabytes(bytes)}, and a meet takes up to ${megabytes(most)}. Use a simpler picture, or fewer models.`,
};

export const fieldText = {
  name: 'Name',
  x: 'x (mm)',
  y: 'y (mm)',
  heading: 'Heading (°)',
  width: 'Width (mm)',
  depth: 'Depth (mm)',
  empty: 'It cannot be empty, so it stays as it was.',
  range: (least: number, most: number, isWhole: boolean) =>
    `Not changed. Type a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}.`,
};

export const viewText = {
  plan: 'The table from above. The arrow keys move what has the focus.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  showAll: 'Fit',
  start: 'Start',
  zone: (name: string) => `Zone: ${name}`,
  turn: (name: string) => `Turn ${name}`,
  clashing: (name: string) => `⚠ ${name}`,
};

export const clashText = {
  all: (clashes: string[]) => `⚠ ${clashes.join(' ')}`,
  models: (name: string, other: string) => `${isolated(name)} overlaps ${isolated(other)}.`,
  wall: (name: string) => `${isolated(name)} overlaps a wall.`,
  offTable: (name: string) => `${isolated(name)} reaches off the table.`,
  onStart: (name: string) => `${isolated(name)} stands where the robot starts.`,
  start: 'At the start, the standard robot is not wholly in a launch area.',
  more: (more: number) => `And ${more} more.`,
};

export const matText = {
  startFrom: 'Start from',
  ours: 'Our season',
  bare: 'A bare table',
  file: 'A season file',
  inUse: 'The season in use',
  newName: 'My season',
  name: 'Name of the season',
  picture: 'Picture of the mat',
  pictureHint: `A PNG, JPEG or WebP of up to ${megabytes(LIMITS.imageBytes)}, seen from straight above. Colour sensors read it, so a drawing or a scan works better than a photo with shadows.`,
  upload: 'Choose a picture',
  replace: 'Choose another picture',
  remove: 'Remove the picture',
  laid: (hadPaint: boolean) =>
    `Your mat is on the table${hadPaint ? ', in place of the painted one' : ''}. Next, mark its zones and place the models.`,
};

export const pictureText = {
  tooHeavy: (name: string) =>
    `${isolated(name)} is over ${megabytes(LIMITS.imageBytes)}. Save a smaller copy, and choose that.`,
  tooLarge: (name: string, width: number, height: number) =>
    `${isolated(name)} is ${width} × ${height} pixels, and the most is ${LIMITS.imagePixels} a side. Save a smaller copy, and choose that.`,
  notPicture: (name: string) =>
    `${isolated(name)} is not a PNG, JPEG or WebP picture. Save it as one of those, or take a screenshot of it.`,
  damaged: (name: string) => `${isolated(name)} is damaged, and cannot be shown. Copy or save it again.`,
  noMemory: 'The browser could not work on that picture. Close some tabs, or choose a smaller one.',
  title: 'Crop and scale',
  view: 'Your picture. The arrow keys move the point that has the focus.',
  turn: 'Turn ↻',
  method: 'How to scale it',
  methods: { corners: 'By its corners', distance: 'By a distance' },
  hints: {
    corners: 'Turn it until its near edge is at the bottom. Drag 1 and 2 to opposite corners of the mat.',
    distance: 'Drag A and B to two points whose distance you know, the farther apart the better. Drag 1 and 2 to crop.',
  },
  width: 'Mat width (mm)',
  depth: 'Mat depth (mm)',
  distance: 'From A to B (mm)',
  point: (sign: string) => `Point ${sign}`,
  across: (sign: string) => `Point ${sign}, pixels across`,
  down: (sign: string) => `Point ${sign}, pixels down`,
  magnifier: 'The picture around the chosen point, magnified',
  result: ([width, depth]: number[]) => `The mat will be ${width} × ${depth} mm.`,
  stretched: (stretch: number) =>
    `⚠ That stretches it by ${Math.round(100 * stretch)}%. Check the turn, the corners and the size.`,
  overhangs: ([width, depth]: number[]) => `⚠ That is more than the table’s ${width} × ${depth} mm.`,
  unusable: '⚠ These points give no usable size. Move them apart.',
  use: 'Use this picture',
};

export const zoneText = {
  rectangle: 'Add a rectangle',
  outline: 'Draw an outline',
  hint: 'Choose a zone, then drag it or its corners. The homes and launch areas are our estimate, so fit them to your mat.',
  drawing: (corners: number) =>
    `Click or tap each corner on the table, and the first again to finish. ${count(corners, 'corner', 'corners')} so far.`,
  finish: 'Finish the outline',
  back: 'Take a corner back',
  newName: 'Zone',
  corner: (index: number) => `Corner ${index + 1}`,
  cornerHint: 'Choose a corner on the table to type its place, add one or remove it.',
  homeHint: 'Let a home reach over the walls, so that a robot that overhangs one is still in.',
  addCorner: 'Add a corner',
  removeCorner: 'Remove it',
  roles: { homes: 'Home', launchAreas: 'Launch area' },
  last: {
    homes: 'This is the only home, and a season needs one. Make another zone a home first.',
    launchAreas: 'This is the only launch area, and a season needs one. Make another zone a launch area first.',
  },
  flat: 'A zone needs some room inside it, so that change was not made.',
  delete: 'Delete the zone',
};

export const modelText = {
  add: 'Add a mechanism',
  kinds: {
    push: 'Push',
    deliver: 'Deliver',
    fetch: 'Fetch',
    lever: 'Lever',
    gate: 'Gate',
    slider: 'Slider',
    lift: 'Lift',
    undisturbed: 'Leave alone',
  } satisfies Record<MechanismKind, string>,
  withMission: 'Add its mission to the score sheet too',
  hint: 'Drag a model to its place, and turn it by its knob. The robot comes at it from the side opposite the knob.',
  at: ([x, y]: number[]) => `${Math.round(x)}, ${Math.round(y)}`,
  moveZone: (name: string) => `Move ${isolated(name)}`,
  addMission: 'Add its mission',
  missionAdded: (name: string) => `The score sheet now has a mission for ${isolated(name)}.`,
  duplicate: 'Duplicate',
  delete: 'Delete',
  deleteAll: 'Delete all models',
  all: 'all models',
};

export const rulesText = {
  start: 'Where the robot starts',
  startHint:
    'Each team finds its robot here, and can move it. 0, 0 is the middle of the table, and heading 0 faces away from you.',
  round: 'A round',
  seconds: 'Length (s)',
  height: 'Height limit (mm)',
  carry: 'Technicians may carry things from one home to the other',
  opponent: 'Lines that need a team on the other table can score',
};

export const sheetEditorText = {
  replace: 'Replace the score sheet with',
  bioglow: 'BIOGLOW',
  ours: 'Ours',
  empty: 'An empty one',
  file: 'A sheet file',
  download: 'Download the score sheet',
  taken: (name: string, loosened: string[]) =>
    `The score sheet is now ${isolated(name)}.${loosened.length > 0 ? ` Conditions that name things which are not on this table were left out, in ${some(loosened)}.` : ''}`,
  sheetName: 'Name of the score sheet',
  missionSummary: (points: number, bound: number, lines: number) =>
    `${count(points, 'point', 'points')} · ${bound === 0 ? 'referee' : bound === lines ? 'automatic' : `${bound} of ${lines} automatic`}`,
  addMission: 'Add a mission',
  newMission: 'New mission',
  missionName: 'Name of the mission',
  missionMore: 'What the whole mission depends on',
  missionNeeds: 'The mission scores only if',
  up: 'Move up',
  down: 'Move down',
  deleteMission: 'Delete the mission',
  addLine: 'Add a line',
  newLine: 'The mission is done',
  byTable: 'automatic',
  byReferee: 'referee',
  lineText: 'What the line says',
  kind: 'Answer',
  kinds: { yesOrNo: 'Yes or no', count: 'A count', choice: 'One of several' },
  points: 'Points',
  pointsFor: (value: number) => `Points for ${value}`,
  countsTo: 'Counts up to',
  choiceCount: 'Choices',
  choice: (value: number) => (value === 0 ? 'First choice, for when nothing is done' : `Choice ${value + 1}`),
  newChoice: (value: number) => (value === 0 ? 'not done' : `choice ${value + 1}`),
  sources: {
    inspection: 'The round sets this line, by measuring the robot.',
    tokens: 'The round sets this line. It starts with as many tokens as the line counts up to.',
  },
  more: 'What this line depends on',
  lineNeeds: 'The line scores only if',
  choiceNeeds: (choice: string) => `${quoted(choice)} scores only if`,
  lineOf: (mission: string, line: string) => `${mission}: ${line}`,
  needLine: 'This line',
  needValue: 'is',
  anyValue: 'any but the first',
  addNeed: 'Add a line that it needs',
  removeNeed: 'It no longer needs this line',
  atMost: 'Counts no more than',
  noCap: 'No limit',
  initial: 'A round starts with',
  needsOpponent: 'It needs a team on the other table',
  deleteLine: 'Delete the line',
  lastLine: 'A score sheet needs at least one line, so that stays.',
  freed: (lines: string[]) => (lines.length === 0 ? '' : ` These no longer depend on it: ${some(lines)}.`),
};

export const conditionText = {
  title: 'How it is scored',
  unbound: 'The referee ticks this line. With a condition, the table scores it by itself.',
  yesIf: 'Yes, if',
  orIf: 'Or if',
  countsOne: 'It counts one if',
  forChoice: (choice: string) => `${quoted(choice)}, if`,
  add: 'Add a condition',
  addFact: 'And also…',
  remove: (fact: string) => `Remove: ${fact}`,
  unbind: 'Leave it to the referee',
  suggestions: 'Or use a model’s own condition',
  type: 'Check that it',
  types: {
    inside: 'is in a zone',
    joint: 'is turned or slid',
    touching: 'touches something',
    raised: 'is lifted',
    unmoved: 'has not moved',
  } satisfies Record<Fact['type'], string>,
  thing: 'Thing',
  part: (model: string, part: string) => `${isolated(model)}: ${isolated(part)}`,
  whole: (model: string) => `${isolated(model)} (whole model)`,
  zone: 'Zone',
  partly: 'Partly is enough',
  other: 'Touching',
  atLeast: (isHinge: boolean) => `At least (${isHinge ? '°' : 'mm'})`,
  atMost: (isHinge: boolean) => `At most (${isHinge ? '°' : 'mm'})`,
  mm: { raised: 'Height (mm)', unmoved: 'Within (mm)' },
  time: 'When',
  times: { now: 'At the end', ever: 'At any time', always: 'All the time' },
  not: 'The opposite',
};
