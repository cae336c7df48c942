// The server for `npm run dev`. Vite serves the pages and passes the game's traffic on to this port.
import { startServer } from './server.ts';

await startServer({
  port: Number(process.env.INKTRACK_DEV_PORT ?? 2567),
  dataFolder: '../../inktrack-data',
  databaseUrl: process.env.DATABASE_URL,
});
