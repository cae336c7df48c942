export { zipProgram } from './export.ts';
export type { Folder, ReadFile, StoredFile } from './folder.ts';
export type { Gathered } from './gather.ts';
export { scanSource, withoutStrings, withPlainSpaces } from './imports.ts';
export { isBuiltInModule } from './modules.ts';
export { isClutter, isProjectPath, isPython, kindOf, stemOf } from './paths.ts';
export { openFiles, openFolder, type Project, programAround } from './project.ts';
export { reachableSources } from './reach.ts';
export { readZip } from './zip.ts';
