import * as z from 'zod';
import type { Dialect } from './dialect.ts';
import {
  FARTHEST_END_STOP_DEG,
  HUB_AXES,
  HUB_MODELS,
  MOTOR_MODELS,
  PORTS,
  type Port,
  SENSOR_KINDS,
} from './hardware.ts';

export const PLAN_RANGES = {
  diameter: [20, 200],
  track: [40, 400],
  gearRatio: [0.1, 25],
  reach: [10, FARTHEST_END_STOP_DEG],
  home: [-FARTHEST_END_STOP_DEG, FARTHEST_END_STOP_DEG],
} as const;

export const SENSOR_SIDES = ['left', 'middle', 'right'] as const;

const within = ([least, most]: readonly [number, number]) => z.number().min(least).max(most);
const port = z.enum(PORTS);

/** A wheel is mirrored if its motor turns anticlockwise to drive forward. */
const wheel = z.strictObject({ port, mirrored: z.boolean() });

const device = z.discriminatedUnion('kind', [
  // An attachment. Its end stops lie `reach` degrees of the motor to either side of where it starts.
  // With a `home`, the stop on that side lies there instead. Clockwise is positive.
  z.strictObject({
    kind: z.literal('motor'),
    port,
    reach: within(PLAN_RANGES.reach),
    home: within(PLAN_RANGES.home).optional(),
    motor: z.enum(MOTOR_MODELS),
  }),
  // A gyro sensor that is upside down counts anticlockwise.
  z.strictObject({ kind: z.enum(SENSOR_KINDS), port, side: z.enum(SENSOR_SIDES), upsideDown: z.boolean().optional() }),
]);

/** The few facts about a two-wheeled robot that its program depends on. `plannedRobot` builds the robot. */
export const robotPlanSchema = z
  .strictObject({
    hub: z.enum(HUB_MODELS),
    /** The hub's axes that point up and ahead. */
    top: z.enum(HUB_AXES),
    front: z.enum(HUB_AXES),
    left: wheel,
    right: wheel,
    wheelMotor: z.enum(MOTOR_MODELS),
    diameter: within(PLAN_RANGES.diameter),
    track: within(PLAN_RANGES.track),
    /** Turns of a drive motor for one of its wheel. */
    gearRatio: within(PLAN_RANGES.gearRatio),
    devices: z.array(device).max(PORTS.length),
  })
  .superRefine(({ top, front, left, right, devices }, context) => {
    const ports = [left, right, ...devices].map((each) => each.port);
    const clash = ports.find((each, i) => ports.indexOf(each) !== i);
    if (clash) context.addIssue({ code: 'custom', message: `port ${clash} is used twice` });
    if (top.at(-1) === front.at(-1))
      context.addIssue({ code: 'custom', message: "the hub's top and front must be at right angles" });
  });

export type RobotPlan = z.output<typeof robotPlanSchema>;
export type PlannedDevice = RobotPlan['devices'][number];

/**
 * A fact of a plan that the program did not state. A port stands for the device on it: the program names that device
 * but did not open it when it was tried, or seems to have it upside down. Where sensors sit and where end stops lie are always guesses.
 */
export type Guess = 'wheelPorts' | 'mirrored' | 'diameter' | 'track' | 'hubSides' | Port;

/** The robot that a program asks for. */
export interface Fit {
  dialect: Dialect;
  plan: RobotPlan;
  guessed: Guess[];
}
