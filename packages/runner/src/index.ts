export { checkSetup } from '@inktrack/match';
export { builtinProgram, loadEngine } from './assets.ts';
export { loadArena, loadRobot } from './data-files.ts';
export { fitProgram, type HeadlessResult, playHeadless } from './headless.ts';
export { type LiveMatch, type MatchListener, MatchPool } from './pool.ts';
export { loadProgram } from './program-files.ts';
export { type Recorded, Recorder } from './recorder.ts';
export { loadReplay, savingReplay } from './replay-files.ts';
export { type Verdict, verifyReplay } from './verify.ts';
