// The words of the robot workshop. They load with it.
import { LIMITS, type Part, type PartOf, type SensorKind } from '@inktrack/formats';
import { formatAmount } from '../editing/units.ts';
import { isolated } from './isolated.ts';
import { quoted } from './phrases.ts';

type Joint = PartOf<'hinge' | 'slider'>;
type Towards = 'front' | 'back' | 'left' | 'right';

const KINDS: Record<Part['type'], string> = {
  block: 'Block',
  wheel: 'Wheel',
  caster: 'Caster',
  hinge: 'Arm',
  slider: 'Slider',
  magnet: 'Magnet',
  pen: 'Pen',
  hub: 'Hub',
  colorSensor: 'Colour sensor',
  ultrasonicSensor: 'Distance sensor',
  forceSensor: 'Force sensor',
  gyroSensor: 'Gyro',
  gpsSensor: 'GPS',
  laserSensor: 'Laser',
  lidarSensor: 'Lidar',
};
const PRESETS: Record<string, string> = {
  bare: 'Wheels and a hub, with four ports free.',
  standard: 'The SPIKE robot that the lessons use.',
  'large-wheel': 'Faster, on 88 mm wheels.',
  ev3: 'With the usual EV3 ports.',
  forklift: 'Lifts pallets on a slider.',
  sumo: 'Heavy and low, with a wedge.',
};
const LEANS = { front: 'forwards', back: 'backwards', left: 'to the left', right: 'to the right' };

export const nameOfPart = (part: Part): string => part.name ?? KINDS[part.type];

const called = (part: Part): string => `${quoted(nameOfPart(part))}${'port' in part ? ` on port ${part.port}` : ''}`;
const amount = ({ type }: Joint, value: number): string => `${formatAmount(value)}${type === 'hinge' ? '°' : ' mm'}`;

export const workshopText = {
  page: {
    title: 'Robot workshop',
    intro: 'Build your own robot, and try it at once. You can also open a robot file from Inktrack or GearsBot.',
    mine: 'My robots',
  },
  bare: 'Bare chassis',
  body: 'Body',
  presets: PRESETS,
  fit: 'Or start from your program.',
  fitHint: 'You get a robot with the wheels, motors and sensors that it asks for.',
  fitting: 'Trying your program…',
  fitted: 'Fitted',
  hasMistake: (error: string) => `That program has a mistake, so no robot could be fitted to it.\n${error}`,
  isProgram: (name: string) =>
    `${isolated(name)} is a program. To fit a robot to it, use “start from your program” on the page with your robots.`,
  noRobotIn: (name: string) => `${isolated(name)} has no robot in it. A world opens in the arena builder.`,
  worldLeft: 'The world: open the same file in the arena builder.',
  programLeft: 'The program: open the same file in Practice.',

  add: 'Add',
  parts: 'Parts',
  sensors: 'Sensors',
  kinds: KINDS,
  shortSensors: {
    colorSensor: 'Colour',
    ultrasonicSensor: 'Distance',
    forceSensor: 'Force',
    gyroSensor: 'Gyro',
    gpsSensor: 'GPS',
    laserSensor: 'Laser',
    lidarSensor: 'Lidar',
  } satisfies Record<SensorKind, string>,
  rides: (name: string) => `It rides on ${quoted(name)}. To change that, use “Rides on”.`,
  tine: 'Tine',
  carriage: 'Back plate',

  tryJoint: { hinge: 'Swing', slider: 'Slide' },
  amount,
  tried: (joint: Joint, value: number) =>
    `${amount(joint, value)}${joint.limits?.includes(value) ? ' (end stop)' : ''}`,

  ports: 'Ports',
  free: 'free',
  checks: 'Checks',
  allWell: '✓ No warnings',
  show: 'Show',
  clash: (port: string, names: string[], hasFreePort: boolean) =>
    `${new Intl.ListFormat('en').format(names.slice(0, 4).map(quoted))} share port ${port}. ${hasFreePort ? 'Give one another port, or delete one.' : 'No port is free, so delete a motor or sensor that you do not need.'}`,
  noBody: 'A robot needs a block or a hub for its body.',
  sentence: (clause: string) => `${clause[0].toUpperCase()}${clause.slice(1)}.`,
  tooManyParts: `A robot has at most ${LIMITS.parts} parts.`,
  impossible: 'That change is not possible',
  inMiddle: 'It is in the middle, so its mirror image would be in the same place. Move it to one side first.',
  newAttachment(taken: string[]): string {
    let number = 1;
    while (taken.some((name) => name.toLowerCase() === `attachment ${number}`)) number++;
    return `Attachment ${number}`;
  },
  putAway: (name: string) => `These parts are now in ${quoted(name)}, which is not on the robot.`,
  grouped: (name: string) => `These parts are now ${quoted(name)}. Click on the floor to see all attachments.`,
};

export const partText = {
  selected: 'Selected',
  many: (count: number) => `${count} parts`,
  name: 'Name',
  port: 'Port',
  portOption: (port: string, users: string[]) => (users.length > 0 ? `${port} (used by ${isolated(users[0])})` : port),
  position: 'Place',
  turn: 'Turn',
  angles: ['Heading', 'Pitch', 'Roll'],
  size: 'Size',
  sides: ['Width', 'Length', 'Height'],
  diameter: 'Diameter',
  shape: 'Shape',
  shapes: { box: 'Box', cylinder: 'Cylinder', sphere: 'Ball' },
  weight: 'Weight',
  color: 'Colour',
  playersColor: 'In the player’s colour',
  gearRatio: 'Gear ratio',
  gearHint: 'At 3 or 36:12, it is three times as strong and slow.',
  mirrored: 'The motor is turned round',
  selfLocking: 'It stays put while its motor rests',
  hasStops: 'It has end stops',
  least: 'From',
  most: 'To',
  mmPerTurn: 'Travel for one turn',
  ridesOn: 'Rides on',
  chassis: 'The chassis',
  belongsTo: 'Belongs to',
  robotItself: 'The robot',
  mixed: 'Several',
  mirror: 'Mirror copy',
  group: 'Make attachment',
};

export const attachmentText = {
  title: 'Attachments',
  hint: 'An FLL team swaps these at home. To make one, select its parts and press “Make attachment”.',
  name: 'Attachment’s name',
  worn: 'On the robot',
  holds: 'Holds a load',
  load: 'Where the load stands',
  ungroup: 'Ungroup',
};

export const adviceText = {
  tips: (towards: Towards) => `It would tip ${LEANS[towards]}. Put a caster on that side, or weight on the other.`,
  tipsWhenMoved: (towards: Towards) =>
    `It would tip ${LEANS[towards]} when its arms or sliders reach out. Add weight on the other side.`,
  fewWheels: 'It needs two wheels to drive.',
  wheelInAir: (part: Part) => `${called(part)} is off the floor.`,
  underFloor: (part: Part) => `${called(part)} reaches below the floor.`,
  tooHighToSee: (part: Part) => `${called(part)} is blind: it is too far from the floor.`,
  seesOnlyFloor: (part: Part) => `${called(part)} sees only the floor.`,
  covered: (part: Part, by: Part) => `${called(part)} is blind: ${quoted(nameOfPart(by))} is in its way.`,
  tooTall: (height: number, most: number) =>
    `It fails the FLL inspection: it is ${height} mm high, and may be ${most}.`,
  tooWide: ([width, length]: number[]) =>
    `It fails the FLL inspection: with all attachments it is ${width} × ${length} mm, and fits in no launch area.`,
};
