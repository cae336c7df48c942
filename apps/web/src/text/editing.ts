// The words that the robot workshop and the arena builder share. They load with those pages.

import { LIMITS } from '@inktrack/formats';
import { formatAmount, type Measure, STUD_MM } from '../editing/units.ts';
import { isolated } from './isolated.ts';
import { quoted } from './phrases.ts';

const UNITS: Record<Measure, string> = { length: 'mm', angle: '°', weight: 'g', number: '', count: '' };
const signed = (amount: number): string => `${amount < 0 ? '−' : '+'}${formatAmount(Math.abs(amount))}`;

export const editingText = {
  startFrom: 'Start something new',
  noneYet: 'Nothing yet. What you build is saved here, in this browser.',
  noStorage: 'This browser keeps nothing, so download what you build.',
  notHere: 'That design is not in this browser. Open its file, or start a new one.',
  deleteNamed: (name: string) => `Delete ${isolated(name)}`,
  deleteCheck: (name: string) => `Delete ${quoted(name)} for good?`,

  name: 'Design name',
  states: { saved: '✓ Saved', saving: 'Saving…', failed: '⚠ Not saved' },
  notKept: 'This browser has no room to save your work. Download it, or delete some old designs.',
  forked: 'This design was changed in another tab, so yours is now saved as a copy. Both are in your list.',
  undo: 'Undo',
  redo: 'Redo',
  open: 'Open a file',
  download: 'Download',
  tryIt: 'Try it',
  dropHere: 'Drop it here',
  dropKinds: 'It opens as a new design.',
  remarks: 'What was not carried over',
  lacking: 'It needs these images or models',
  lackingHint: 'Inktrack fetches nothing from the web. Save them to this computer, and then add them here.',
  supply: 'Add the missing files',
  supplied: 'Opened again with your files.',
  working: 'Working…',
  failed: (why: string) => `That did not work, and nothing was changed. (${why})`,
  fixFirst: (fault: string) => `Fix this first. ${fault}`,
  tooLarge: (name: string) => `${isolated(name)} is too large: a file has at most ${LIMITS.dataFileBytes / 1e6} MB.`,
  tooMuch: `Those files are too large: together they have at most ${LIMITS.archiveBytes / 1e6} MB.`,

  tool: 'Tool',
  tools: { move: 'Move', turn: 'Turn', resize: 'Resize' },
  duplicate: 'Duplicate',
  remove: 'Delete',
  deleted: (names: string[]) =>
    `Deleted ${names.length === 1 ? quoted(names[0]) : `${names.length} things`}. You can undo that.`,
  picksMany: 'Select many',
  grid: 'Grid',
  step: (mm: number) => ({ 0: 'Off', [STUD_MM / 2]: '½ stud', [STUD_MM]: '1 stud' })[mm] ?? `${mm} mm`,
  angle: 'Angle',
  angleStep: (degrees: number) => (degrees === 0 ? 'Off' : `${degrees}°`),
  toObjects: 'Line up',
  done: 'Done',
  cancel: 'Cancel',

  view: '3D view. The arrow keys change what is selected. M moves, T turns and R resizes.',
  noGraphics: 'This browser cannot draw 3D (WebGL 2). You can still use the list and type the numbers.',
  camera: 'Camera',
  sides: { orbit: '3D', top: 'Top', front: 'Front', side: 'Side' },
  showAll: 'Show all',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  hints: {
    none: 'Click something to select it. Drag to look around.',
    move: 'Drag it, drag an arrow, or use the arrow keys. Escape cancels a drag.',
    turn: 'Drag a ring, or use the arrow keys.',
    resize: 'Drag a knob, or use the arrow keys.',
    noTurn: 'This cannot be turned.',
    noResize: 'There are no knobs for this. Select one thing, and look for its sizes in the panel.',
  },
  moved: (axis: string, to: number, by: number) => `${axis} ${formatAmount(to)} mm (${signed(by)})`,
  turned: (degrees: number) => `${signed(degrees)}°`,
  size: (sides: number[]) => `${sides.map(formatAmount).join(' × ')} mm`,
  point: (x: number, y: number) => `x ${formatAmount(x)}, y ${formatAmount(y)} mm`,

  outline: 'Everything',
  find: 'Find by name',
  empty: 'Nothing here yet.',
  more: (count: number) => `And ${count} more. Find them by name, or click them in the picture.`,
  hide: (name: string) => `Hide ${isolated(name)}`,
  hasProblem: 'has a problem',

  withUnit: (label: string, measure: Measure) => (UNITS[measure] ? `${label} (${UNITS[measure]})` : label),
  unreadable: {
    length: 'Type a length, such as 40, 12 cm, 4 in or 3 studs.',
    angle: 'Type an angle, such as 45 or -90°.',
    weight: 'Type a weight, such as 20 or 1.5 kg.',
    number: 'Type a number, such as 1.5.',
    count: 'Type a whole number.',
  } satisfies Record<Measure, string>,
  range: (least: number, most: number, measure: Measure) =>
    `${`Use ${formatAmount(least)} to ${formatAmount(most)} ${UNITS[measure]}`.trim().replace(' °', '°')}.`,
};
