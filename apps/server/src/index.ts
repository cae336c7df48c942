export { lanAddresses } from './addresses.ts';
export { listClasses, replaceHostLink } from './class/caretaker.ts';
export { type RunningServer, type ServerOptions, startServer } from './server.ts';
