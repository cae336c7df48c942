export { inspect } from './inspect.ts';
export { type Havok, loadHavok } from './physics/havok.ts';
export { SimRobot } from './robot.ts';
export { World } from './world.ts';
