export { DEFAULT_BUDGET, type ProgramOptions, type RunningProgram } from './running-program.ts';
export { PythonRuntime } from './runtime.ts';
