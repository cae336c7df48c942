export { lanAddresses } from './addresses.ts';
export { listClasses, replaceHostLink } from './class/caretaker.ts';
export { KEEP_PRACTICE_DAYS, type RunningServer, type ServerOptions, startServer } from './server.ts';
