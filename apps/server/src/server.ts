import { InputError } from '@inktrack/formats';
import { KEEP_PRACTICE_DAYS } from '@inktrack/protocol';
import { ArenaChecker, BatchPool, MatchPool } from '@inktrack/runner';
import fastify from 'fastify';
import { lanAddresses } from './addresses.ts';
import { readArenaLibrary } from './arena-library.ts';
import { School } from './class/school.ts';
import { attachRooms, createRoom } from './colyseus/attach.ts';
import { MeetRooms } from './colyseus/meet-room.ts';
import { serveClasses } from './http/classes.ts';
import { serveLessons } from './http/lessons.ts';
import { serveMatches } from './http/matches.ts';
import { serveMeets } from './http/meets.ts';
import { servePages } from './http/pages.ts';
import { serveSchemas } from './http/schemas.ts';
import { serveWork } from './http/work.ts';
import { readLessonLibrary } from './lesson-library.ts';
import type { MeetServices } from './meet/meet.ts';
import { Password } from './password.ts';
import { ProgramSpace } from './room/program-space.ts';
import type { Services } from './room/services.ts';
import { Archive } from './storage/archive.ts';
import { ClassStore } from './storage/classes.ts';
import { type DatabasePlace, openDatabase } from './storage/database.ts';
import { causeOf } from './storage/faults.ts';
import { MeetStore } from './storage/meets.ts';
import { Revisions } from './storage/revisions.ts';

const EXPIRY_MS = 60 * 60_000;

export interface ServerOptions extends DatabasePlace {
  /** 0 picks a free one. */
  port: number;
  keepPracticeDays?: number;
  /** Without it, only this machine can connect. */
  lan?: boolean;
  publicUrl?: string;
  /** The built pages. In development, Vite serves them instead. */
  pagesFolder?: string;
  log?: (message: string) => void;
  pool?: MatchPool;
  /** How many tournament matches run at once. */
  workers?: number;
  /** Without one, anyone who can reach the server may create a class or a meet. */
  password?: string;
  /** Whether one proxy stands between the server and everyone, and says truly where each request came from. */
  behindProxy?: boolean;
}

export interface RunningServer {
  port: number;
  stop(): Promise<void>;
}

function explain(error: unknown, port: number): unknown {
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  if (code === 'EADDRINUSE')
    return new InputError(`Port ${port} is in use. Is Inktrack already running? If not, choose another with --port.`);
  return code === 'EACCES'
    ? new InputError(`This user may not listen on port ${port}. Choose another with --port.`)
    : error;
}

/** Serves the pages and the rooms on one port. Colyseus keeps global state, so a process runs one server at a time. */
export async function startServer({ log = console.error, ...options }: ServerOptions): Promise<RunningServer> {
  const arenas = readArenaLibrary(options.dataFolder, log);
  const lessons = readLessonLibrary(options.dataFolder, log);
  const database = await openDatabase(options);
  const archive = new Archive(database, options.keepPracticeDays ?? KEEP_PRACTICE_DAYS);
  const services: Services = {
    archive,
    arenas,
    arenaChecker: new ArenaChecker(),
    lessonArenas: lessons.arenas,
    log,
    pool: options.pool ?? new MatchPool(),
    programSpace: new ProgramSpace(),
    publicUrl: options.publicUrl ?? null,
  };
  const app = fastify({
    bodyLimit: 4096,
    forceCloseConnections: true,
    requestTimeout: 30_000,
    trustProxy: options.behindProxy && ((_address, hop) => hop === 0),
  });
  app.get('/healthz', async () => ({ ok: true }));
  serveSchemas(app);
  if (options.pagesFolder) await servePages(app, options.pagesFolder);
  const revisions = new Revisions(database);
  const batch = new BatchPool(options.workers, { isBackground: true });
  const trials = new BatchPool(1);
  const store = new ClassStore(database);
  const school = new School({ services, store, revisions, batch, trials, lessons: lessons.list, createRoom });
  await serveMatches(app, services, school.ownerOf);
  serveLessons(app, lessons);
  await serveWork(app, revisions, school.ownerOf, log);
  const password = new Password(options.password);
  await serveClasses(app, school, password);
  const forMeets: MeetServices = {
    ...services,
    store: new MeetStore(database),
    batch,
    checks: trials,
    // It may only be known once the server listens.
    get publicUrl() {
      return services.publicUrl;
    },
  };
  await serveMeets(app, forMeets, password, new MeetRooms(forMeets).reserve);
  const expire = async (): Promise<void> => {
    await archive.expirePractice().catch((error) => log(`Old practice runs cannot be deleted: ${causeOf(error)}.`));
    await revisions.expire().catch((error) => log(`Old saved work cannot be deleted: ${causeOf(error)}.`));
  };
  const expiry = setInterval(expire, EXPIRY_MS);
  const closeRooms = await attachRooms(app, services, school.affiliate);
  const stop = async (): Promise<void> => {
    clearInterval(expiry);
    await school.close();
    await Promise.all([closeRooms(), batch.stop(), trials.stop(), services.arenaChecker.stop()]);
    await app.close();
    await archive.settle();
    await services.pool.stop();
    await database.destroy();
  };

  try {
    await app.listen({ port: options.port, host: options.lan ? '0.0.0.0' : '127.0.0.1' });
  } catch (error) {
    await stop();
    throw explain(error, options.port);
  }
  await expire();
  await school.resume();
  const port = Number(new URL(app.listeningOrigin).port);
  const [address] = options.lan ? lanAddresses() : [];
  if (address) services.publicUrl ??= `http://${address}:${port}`;
  return { port, stop };
}
