// The words for the arena builder. They load with it, so text.ts does not list them.
import { LIMITS } from '@inktrack/formats';
import { isolated } from './isolated.ts';
import { count, quoted } from './phrases.ts';

export const kindText = {
  wall: 'Wall',
  curvedWall: 'Curved wall',
  line: 'Line',
  curvedLine: 'Curved line',
  box: 'Box',
  cylinder: 'Cylinder',
  sphere: 'Sphere',
  ramp: 'Ramp',
  mesh: 'Shape',
  tunnel: 'Tunnel',
  deck: 'Deck',
  prop: 'Crate',
  ball: 'Ball',
  magnetic: 'Magnetic disc',
  hinge: 'Hinge',
  slider: 'Slider',
  gate: 'Gate',
  model: 'Mechanism',
  row: 'Row',
  cover: 'Cover',
  start: 'Start',
  zone: 'Zone',
  paint: 'Painted line',
  fill: 'Painted area',
  numbered: (kind: string, number: number) => `${kind} ${number}`,
};

export const builderText = {
  page: {
    title: 'Arena builder',
    intro: 'Build a maze, a race track or a mission, and then play in it.',
    mine: 'My arenas',
  },
  newName: 'My arena',
  empty: 'From scratch',
  metres: (size: number[]) => `${size.map((mm) => Math.round(mm / 100) / 10).join(' × ')} m`,
  parts: 'What to change',
  tabs: { selection: 'Selected', floor: 'Floor', mission: 'Mission' },
  play: 'Play with others',
  pastLimit: (why: string) => `That change was not made: ${why}.`,
  coverWent: (name: string) => `${quoted(name)} lay on it, so that went too.`,
  changedMeanwhile: 'The arena changed meanwhile, so nothing was done. Try again.',
  levels: 'Level to build on',
  level: (mm: number) => (mm === 0 ? 'Ground' : `Deck, ${mm} mm`),
  show: 'Show',
};

export const addText = {
  title: 'Add',
  groups: {
    shapes: 'Shapes',
    paths: 'Walls and lines',
    moving: 'Things that move',
    places: 'Decks, zones, starts',
    mechanisms: 'Ready mechanisms',
  },
  draw: { wall: 'Draw a wall', line: 'Draw a line', deck: 'Draw a deck', zone: 'Draw a zone' },
  model: '3D model',
  drawing: 'Click each corner, or the first one again to close it.',
  tooFew: (least: number) => `That needs at least ${least} corners, so nothing was added.`,
  length: (mm: number) => `${Math.round(mm)} mm`,
};

export const handleText = {
  addAfter: (corner: number) => `Add a corner after corner ${corner + 1}`,
  bend: (piece: number, bend: number) => `Bend ${bend + 1} of piece ${piece + 1}`,
  lastCopy: 'The last copy',
  pivot: 'Pivot',
  zone: (name: string) => `Move ${isolated(name)}`,
};

export const itemText = {
  nothing: 'Click something in the arena or in the list, or add something new.',
  several: (amount: number) => `${amount} things`,
  name: 'Name',
  color: 'Colour',
  place: 'Place',
  position: ['x', 'y', 'z (up)'],
  sizes: 'Size',
  turn: 'Turn',
  size: ['Width', 'Depth', 'Height'],
  angles: ['Heading', 'Pitch', 'Roll'],
  collision: 'Robots bump into',
  collisions: { exact: 'Its exact shape', hull: 'A tight wrapping', box: 'A box around it', none: 'Nothing' },
  movement: 'How it moves',
  movements: { fixed: 'Fixed', loose: 'Loose', hinge: 'Hinge', slider: 'Slider' },
  grams: 'Weight',
  magnetic: 'A magnet can pick it up',
  painted: 'Paint it on the floor',
  startHint:
    'Robots use the starts in order, if there is one for each of them. Otherwise they all start in the middle.',
};

export const combineText = {
  join: 'Join them',
  cut: (name: string) => `Cut out ${isolated(name)}`,
  cover: (target: string, copied: string) => `Cover ${isolated(target)} with ${isolated(copied)}`,
  onlyFixed: 'Only fixed boxes, cylinders, spheres, ramps and 3D models can be joined or cut.',
  hint: 'To join or cut, select another shape too: hold Shift, or tick “Select many”.',
  tooMany: `One shape is made of at most ${LIMITS.shapesInBody} others.`,
  joined: 'Joined shape',
  holed: 'Cut shape',
  apart: 'Take apart',
};

export const pathText = {
  shape: 'Its shape',
  piece: (index: number) => `Piece ${index + 1}`,
  types: { line: 'Straight', arc: 'Arc', bezier: 'Curve' },
  hint: 'Drag the knobs in the arena to shape it.',
  points: 'Its points',
  from: 'From',
  to: 'To',
  bend: (index: number) => `Bend ${index + 1}`,
  split: 'Split it',
  remove: 'Remove it',
  add: 'Add a piece',
  closed: 'Join its ends',
  thickness: 'Thickness',
  opening: (index: number) => `Opening ${index + 1}`,
  addOpening: 'Add an opening',
  along: 'How far along',
  doorway: 'A doorway, with wall above it',
  corners: 'Corners',
  corner: (index: number) => `Corner ${index + 1}`,
  addCorner: 'Add one after it',
  legs: 'It has legs',
  top: 'Height of its top',
};

export const jointText = {
  axis: { hinge: 'It turns about', slider: 'It slides along' },
  axes: { x: 'x (its width)', y: 'y (its depth)', z: 'z (its height)' },
  slanting: 'A slanting axis',
  pivot: 'Pivot, from its middle',
  limited: 'It has end stops',
  limits: ['From', 'To'],
  friction: { hinge: 'Stiffness (N·mm)', slider: 'Stiffness (N)' },
  balanced: 'It stays where it is left',
  addMission: 'Add its mission',
  gate: {
    panel: 'Panel',
    frame: 'Frame',
    frameColor: 'Frame colour',
    beam: 'A beam across the top',
    hinge: 'Its hinge',
    hinges: { left: 'Left', right: 'Right', top: 'Top' },
    swing: ['Opens back', 'Opens ahead'],
  },
};

export const clonerText = {
  row: 'Make a row',
  cover: 'Cover it',
  free: 'Turn into single objects',
  count: 'How many',
  per: 'Measure',
  pers: { step: 'Each step', total: 'First to last' },
  offset: 'Shift',
  turn: 'Twist',
  scale: 'Growth (100% is none)',
  first: 'The first copy',
  each: 'Each copy',
  shape: 'Shape',
  faces: 'Which faces',
  facesOptions: { top: 'Top', sides: 'Sides', all: 'All' },
  grid: 'Many on each face',
  spacing: 'Spacing',
};

export const floorText = {
  color: 'Floor colour',
  theme: 'Look',
  themes: { bright: 'Bright', glow: 'Glowing' },
  walls: 'Put walls around it',
  hasRing: 'Set the ring for Tron and sumo',
  ring: 'Radius of the ring',
  picture: 'Picture on the floor',
  pictureSize: 'Picture’s size',
  picturePosition: 'Picture’s place',
};

export const missionText = {
  home: 'Home',
  none: 'Give points for what a robot does here, such as pushing a crate into a zone. No code is needed.',
  begin: 'Make it a scored mission',
  begun: 'The arena now has a score sheet, and a home around its start.',
  hint: 'Conditions can name zones, the robot, and anything that moves.',
  howToPlay: '“Try it” shows the score. For a refereed round, make this arena the season of an FLL meet.',
  astray: '⚠ At the first start, the robot is not wholly in a launch area. Move the start, or its home.',
  end: 'Remove the scoring',
  ended: 'The score sheet is gone. Undo brings it back.',
};

export const openText = {
  nothing: 'There was no file to open.',
  notArena: (name: string) => `${isolated(name)} has no world in it. Robots open in the robot workshop.`,
  robotLeft: 'Its robot is no part of an arena. Open the same file in the robot workshop.',
  programLeft: 'Its program is no part of an arena. Open the same file as a program.',
};

export const modelText = {
  title: 'Add a 3D model',
  hint: 'Choose a .glb file, or a .gltf file together with its .bin file and pictures.',
  choose: 'Choose files',
  more: 'Choose more files',
  none: 'None of these is a .glb or .gltf file.',
  unit: 'One unit in the model is',
  units: { m: '1 m', cm: '1 cm', mm: '1 mm', in: '1 inch' },
  scale: 'Scale (%)',
  materials: 'Colours',
  materialOptions: { model: 'The model’s own', plain: 'One plain colour' },
  result: (size: number[], triangles: number) =>
    `It will be ${size.map((mm) => Math.round(mm * 10) / 10).join(' × ')} mm, with ${count(triangles, 'triangle', 'triangles')}.`,
  huge: '⚠ That is larger than the floor. Try a smaller unit or scale.',
  add: 'Add it',
};
