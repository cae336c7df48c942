export { catchesStopButton, dialectOf } from './dialect.ts';
export { Forbidden } from './doorway.ts';
export type { ProgramOptions, RunningProgram } from './running-program.ts';
export { PythonRuntime } from './runtime.ts';
