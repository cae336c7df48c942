export { lanAddresses } from './addresses.ts';
export { backUp } from './backup/back-up.ts';
export { restoreBackup } from './backup/restore.ts';
export { listClasses, replaceHostLink } from './class/caretaker.ts';
export { openLogger } from './operating/logger.ts';
export { type RunningServer, type ServerOptions, startServer } from './server.ts';
