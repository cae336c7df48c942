export { type Engine, Match } from './match.ts';
export { checkSetup } from './setup.ts';
