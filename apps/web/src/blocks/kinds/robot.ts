// The blocks for the robot's devices. Their types, slots and menu keys are stored in pupils' work, so never rename one.
import {
  asText,
  atom,
  BINDS,
  call,
  comparison,
  type Expression,
  milliseconds,
  negative,
  number,
  operation,
} from '../python/expression.ts';
import type { Writer } from '../python/writer.ts';
import type { Block } from '../tree.ts';
import { anything, type Kind, menu, numeric } from './kind.ts';

/** Backward and left are negative. */
function signed(block: Block, writer: Writer, input: string): Expression {
  const value = writer.value(block, input);
  return ['backward', 'left'].includes(block.fields.WAY) ? negative(value) : value;
}

const named = (name: string, value: Expression): Expression => atom(`${name}=${value.code}`);

const motorOf = ({ fields }: Block, writer: Writer): string =>
  writer.use(fields.MOTOR === 'arm' ? 'arm' : fields.MOTOR === 'left' ? 'left_motor' : 'right_motor');

const sensorOf = ({ fields }: Block, writer: Writer): string =>
  writer.use(fields.SENSOR === 'left' ? 'left_sensor' : 'right_sensor');

export const ROBOT_KINDS = {
  straight: {
    category: 'drive',
    slots: { WAY: menu('way'), MM: numeric(200) },
    write: (block, w) => w.do(`${w.use('robot')}.straight`, signed(block, w, 'MM')),
  },
  turn: {
    category: 'drive',
    slots: { WAY: menu('side'), DEGREES: numeric(90) },
    write: (block, w) => w.do(`${w.use('robot')}.turn`, signed(block, w, 'DEGREES')),
  },
  arc: {
    category: 'drive',
    slots: { WAY: menu('side'), DEGREES: numeric(90), RADIUS: numeric(150) },
    write: (block, w) =>
      w.do(`${w.use('robot')}.arc`, signed(block, w, 'RADIUS'), named('angle', w.value(block, 'DEGREES'))),
  },
  drive: {
    category: 'drive',
    slots: { SPEED: numeric(150), RATE: numeric(0) },
    write: (block, w) => w.do(`${w.use('robot')}.drive`, w.value(block, 'SPEED'), w.value(block, 'RATE')),
  },
  stop: { category: 'drive', slots: {}, write: (_, w) => w.do(`${w.use('robot')}.brake`) },
  set_speed: {
    category: 'drive',
    slots: { SPEED: numeric(300) },
    write: (block, w) => w.do(`${w.use('robot')}.settings`, named('straight_speed', w.value(block, 'SPEED'))),
  },
  set_turn_rate: {
    category: 'drive',
    slots: { RATE: numeric(180) },
    write: (block, w) => w.do(`${w.use('robot')}.settings`, named('turn_rate', w.value(block, 'RATE'))),
  },
  driven: {
    category: 'drive',
    slots: {},
    gives: 'Number',
    write: (_, w) => call(`${w.use('robot')}.distance`, [], 'whole'),
  },

  motor_by: {
    category: 'motors',
    slots: { MOTOR: menu('motor'), DEGREES: numeric(45), SPEED: numeric(200) },
    write: (block, w) => w.do(`${motorOf(block, w)}.run_angle`, w.value(block, 'SPEED'), w.value(block, 'DEGREES')),
  },
  motor_to: {
    category: 'motors',
    slots: { MOTOR: menu('motor'), DEGREES: numeric(0), SPEED: numeric(200) },
    write: (block, w) => w.do(`${motorOf(block, w)}.run_target`, w.value(block, 'SPEED'), w.value(block, 'DEGREES')),
  },
  motor_run: {
    category: 'motors',
    slots: { MOTOR: menu('motor'), SPEED: numeric(200) },
    write: (block, w) => w.do(`${motorOf(block, w)}.run`, w.value(block, 'SPEED')),
  },
  motor_stop: {
    category: 'motors',
    slots: { MOTOR: menu('motor') },
    write: (block, w) => w.do(`${motorOf(block, w)}.hold`),
  },
  motor_angle: {
    category: 'motors',
    slots: { MOTOR: menu('motor') },
    gives: 'Number',
    write: (block, w) => call(`${motorOf(block, w)}.angle`, [], 'whole'),
  },

  sees: {
    category: 'sensors',
    slots: { SENSOR: menu('sensor'), COLOR: menu('seen') },
    gives: 'Boolean',
    write: (block, w) => comparison(call(`${sensorOf(block, w)}.color`), '==', w.constant('Color', block.fields.COLOR)),
  },
  reflection: {
    category: 'sensors',
    slots: { SENSOR: menu('sensor') },
    gives: 'Number',
    write: (block, w) => call(`${sensorOf(block, w)}.reflection`, [], 'whole'),
  },
  distance: {
    category: 'sensors',
    slots: {},
    gives: 'Number',
    write: (_, w) => call(`${w.use('distance_sensor')}.distance`, [], 'whole'),
  },
  scan: {
    category: 'sensors',
    slots: { DEGREES: numeric(0) },
    gives: 'Number',
    write: (block, w) => call(`${w.use('scanner')}.distance`, [w.value(block, 'DEGREES')]),
  },
  heading: { category: 'sensors', slots: {}, gives: 'Number', write: (_, w) => call(`${w.use('hub')}.imu.heading`) },
  reset_heading: {
    category: 'sensors',
    slots: {},
    write: (_, w) => w.do(`${w.use('hub')}.imu.reset_heading`, number(0)),
  },
  timer: {
    category: 'sensors',
    slots: {},
    gives: 'Number',
    write: (_, w) => operation(call(`${w.use('timer')}.time`), '/', number(1000), BINDS.product),
  },
  reset_timer: { category: 'sensors', slots: {}, write: (_, w) => w.do(`${w.use('timer')}.reset`) },

  pen_down: { category: 'pen', slots: {}, write: (_, w) => w.do(`${w.use('pen')}.down`) },
  pen_up: { category: 'pen', slots: {}, write: (_, w) => w.do(`${w.use('pen')}.up`) },
  pen_color: {
    category: 'pen',
    slots: { COLOR: menu('ink') },
    write: (block, w) => w.do(`${w.use('pen')}.set_color`, w.constant('Color', block.fields.COLOR)),
  },
  pen_width: {
    category: 'pen',
    slots: { MM: numeric(20) },
    write: (block, w) => w.do(`${w.use('pen')}.set_width`, w.value(block, 'MM')),
  },
  pen_length: {
    category: 'pen',
    slots: {},
    gives: 'Number',
    write: (_, w) => call(`${w.use('pen')}.length`, [], 'whole'),
  },

  show_icon: {
    category: 'hub',
    slots: { ICON: menu('icon') },
    write: (block, w) => w.do(`${w.use('hub')}.display.icon`, w.constant('Icon', block.fields.ICON)),
  },
  show_number: {
    category: 'hub',
    slots: { NUMBER: numeric(42) },
    write: (block, w) => w.do(`${w.use('hub')}.display.number`, w.value(block, 'NUMBER')),
  },
  show_text: {
    category: 'hub',
    slots: { TEXT: anything('Hi') },
    write: (block, w) => w.do(`${w.use('hub')}.display.text`, asText(w.value(block, 'TEXT'))),
  },
  display_off: { category: 'hub', slots: {}, write: (_, w) => w.do(`${w.use('hub')}.display.off`) },
  light: {
    category: 'hub',
    slots: { COLOR: menu('light') },
    write({ fields }, w) {
      if (fields.COLOR === 'off') w.do(`${w.use('hub')}.light.off`);
      else w.do(`${w.use('hub')}.light.on`, w.constant('Color', fields.COLOR));
    },
  },
  beep: {
    category: 'hub',
    slots: { HZ: numeric(500), SECONDS: numeric(0.2) },
    write: (block, w) =>
      w.do(`${w.use('hub')}.speaker.beep`, w.value(block, 'HZ'), milliseconds(w.value(block, 'SECONDS'))),
  },
  button: {
    category: 'hub',
    slots: { BUTTON: menu('button') },
    gives: 'Boolean',
    write: ({ fields }, w) =>
      comparison(w.constant('Button', fields.BUTTON), 'in', call(`${w.use('hub')}.buttons.pressed`)),
  },
} satisfies Record<string, Kind>;
