export { lanAddresses } from './addresses.ts';
export { KEEP_PRACTICE_DAYS, type RunningServer, type ServerOptions, startServer } from './server.ts';
