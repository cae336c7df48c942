import type { HubModel, Port } from '@inktrack/formats';

/** Cards that a person can hold in front of a robot's colour sensors. */
export const CARDS = ['red', 'orange', 'yellow', 'green', 'cyan', 'blue', 'magenta', 'white', 'black'] as const;
export type Card = (typeof CARDS)[number];

/** Device calls name a button by its place in this list. `touch` is a finger on the robot's force sensors. */
export const ROBOT_BUTTONS = ['left', 'right', 'center', 'bluetooth', 'up', 'down', 'back', 'touch'] as const;
export type RobotButton = (typeof ROBOT_BUTTONS)[number];

/** All that a person can hold down. `stop` ends any program, whatever it catches and whichever stop button it has set. */
export const HUB_BUTTONS = [...ROBOT_BUTTONS, 'stop', ...CARDS] as const;
export type HubButton = (typeof HUB_BUTTONS)[number];

export const BUTTONS_OF: Record<HubModel, readonly RobotButton[]> = {
  prime: ['left', 'center', 'right', 'bluetooth'],
  ev3: ['left', 'center', 'right', 'up', 'down', 'back'],
};

export const SCREEN = { width: 178, height: 128 } as const;

/** One thing drawn on an EV3's screen, in pixels from its top left corner. It is black, unless `white` is set. */
export type ScreenMark = { white: boolean } & (
  | { shape: 'text'; x: number; y: number; height: number; text: string }
  | { shape: 'line'; x: number; y: number; x2: number; y2: number; width: number }
  | { shape: 'box'; x: number; y: number; x2: number; y2: number; filled: boolean }
  | { shape: 'circle'; x: number; y: number; radius: number; filled: boolean }
);

/** A character on the screen is this much of its height wide. */
export const SCREEN_CHARACTER_WIDTH = 0.5;

/** What a hub shows and sounds. It is for its own player only. */
export interface HubView {
  model: HubModel;
  /** The buttons that this robot has. */
  buttons: RobotButton[];
  /** Whether a program is running on it. */
  running: boolean;
  /** Whether a stop button has just ended its program. */
  stopped: boolean;
  /** Whether the program has asked a sensor for a colour, and the card that is held up to them. */
  readsColors: boolean;
  card: Card | null;
  /** Whether that program has read the buttons, and so probably has a menu. */
  listening: boolean;
  /** The number of the block that a block program is running, or 0. */
  mark: number;
  /** A Prime hub's 25 lights, row by row from the top left, from 0 to 100. */
  pixels: number[];
  /** The character, number or text that the lights spell, or ''. */
  caption: string;
  /** An EV3's screen: white, with these drawn in order. */
  screen: ScreenMark[];
  /** The status light as 0xRRGGBB. 0 is off. */
  light: number;
  /** The lights on its sensors that the program has set, each from 0 to 100. */
  lamps: { port: Port; levels: number[] }[];
  /** The tones begun since the last view. Each ends the one before it. 0 Hz is silence, and `volume` runs to 100. */
  tones: { hz: number; ms: number; volume: number }[];
}

export interface SeatHub {
  seat: number;
  view: HubView;
}
