export { catchesStopButton, dialectOf } from './dialect.ts';
export { Forbidden } from './doorway.ts';
export type { Piece } from './memory.ts';
export type { ProgramOptions, RunningProgram } from './running-program.ts';
export { PythonRuntime, type Snapshots } from './runtime.ts';
