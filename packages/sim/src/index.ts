export { Flaws } from './flaws.ts';
export { inspect } from './inspect.ts';
export type { Body } from './physics/body.ts';
export { type Havok, loadHavok } from './physics/havok.ts';
export type { SimProp } from './prop.ts';
export { SimRobot } from './robot.ts';
export { World } from './world.ts';
