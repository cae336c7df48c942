export { lanAddresses } from './addresses.ts';
export { type RunningServer, type ServerOptions, startServer } from './server.ts';
