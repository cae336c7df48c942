export { fitRobot, fitting } from './fit/index.ts';
export { type Engine, Match } from './match.ts';
export { checkSetup } from './setup.ts';
