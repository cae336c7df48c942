import { InputError } from '@inktrack/formats';
import { KEEP_PRACTICE_DAYS } from '@inktrack/protocol';
import { ArenaChecker, BatchPool, MatchPool } from '@inktrack/runner';
import { sql } from 'kysely';
import { lanAddresses } from './addresses.ts';
import { readArenaLibrary } from './arena-library.ts';
import { School } from './class/school.ts';
import { attachRooms, createRoom } from './colyseus/attach.ts';
import { MeetRooms } from './colyseus/meet-room.ts';
import { type AppOptions, makeApp } from './http/app.ts';
import { serveClasses } from './http/classes.ts';
import { serveLessons } from './http/lessons.ts';
import { serveMatches } from './http/matches.ts';
import { serveMeets } from './http/meets.ts';
import { servePages } from './http/pages.ts';
import { serveSchemas } from './http/schemas.ts';
import { serveWork } from './http/work.ts';
import { readLessonLibrary } from './lesson-library.ts';
import type { MeetServices } from './meet/meet.ts';
import { measureGame } from './operating/game-metrics.ts';
import { Health } from './operating/health.ts';
import { type LogOptions, openLogger } from './operating/logger.ts';
import { Metrics } from './operating/metrics.ts';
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

export interface ServerOptions extends DatabasePlace, AppOptions, LogOptions {
  /** 0 picks a free one. */
  port: number;
  keepPracticeDays?: number;
  /** Without it, only this machine can connect. */
  lan?: boolean;
  /** The built pages. In development, Vite serves them instead. */
  pagesFolder?: string;
  pool?: MatchPool;
  /** How many tournament matches run at once. */
  workers?: number;
  /** Without one, anyone who can reach the server may create a class or a meet. */
  password?: string;
  /** With it and `databaseUrl`, several processes act as one. */
  redisUrl?: string;
  /** The host at which other processes and the proxy reach this one. */
  clusterAddress?: string;
  /** How long matches may play on once the server is asked to stop. */
  drainSeconds?: number;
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
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const logger = openLogger(options);
  const log = (message: string): void => logger.error(message);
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
  const health = new Health();
  health.add('database', () => sql`select 1`.execute(database));
  const metrics = new Metrics();
  const { app, mayUpgrade } = makeApp(options, { logger, health, metrics });
  serveSchemas(app);
  if (options.pagesFolder) await servePages(app, options.pagesFolder);
  const revisions = new Revisions(database);
  const batch = new BatchPool(options.workers, { isBackground: true });
  const trials = new BatchPool(1);
  measureGame(metrics, { pool: services.pool, batch });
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
  const closeRooms = await attachRooms(app, services, school.affiliate, mayUpgrade);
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
