import assert from 'node:assert';
import { InputError } from '@inktrack/formats';
import { KEEP_PRACTICE_DAYS } from '@inktrack/protocol';
import { ArenaChecker, BatchPool, MatchPool } from '@inktrack/runner';
import { sql } from 'kysely';
import { lanAddresses } from './addresses.ts';
import { readArenaLibrary } from './arena-library.ts';
import { School } from './class/school.ts';
import { UNSHARED } from './cluster/claims.ts';
import type { Cluster, ClusterOptions } from './cluster/cluster.ts';
import { takeDatabase } from './cluster/solitude.ts';
import { attachRooms, createRoom } from './colyseus/attach.ts';
import { MeetRooms } from './colyseus/meet-rooms.ts';
import { drain } from './drain.ts';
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
import { Archive } from './storage/archive.ts';
import { ClassStore } from './storage/classes.ts';
import type { DatabasePlace } from './storage/database.ts';
import { causeOf } from './storage/faults.ts';
import { MeetStore } from './storage/meets.ts';
import { Revisions } from './storage/revisions.ts';

const EXPIRY_MS = 60 * 60_000;
/** How often a process of a cluster looks for tournaments that have lost theirs. */
const ADOPTION_MS = 2000;
const LOOPBACK = '127.0.0.1';
const DRAIN_SECONDS = 180;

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
  /** Resolves once the matches that are on have ended, or have had their time. No others start. */
  drain(): Promise<void>;
  stop(): Promise<void>;
}

function explain(error: unknown, port: number): unknown {
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  if (code === 'EADDRINUSE')
    return new InputError(`Port ${port} is in use. Is Inktrack already running? If not, choose another with --port.`);
  if (code === 'EADDRNOTAVAIL')
    return new InputError(
      '--cluster-address is not an address of this machine. Correct it, or add --lan to listen on all.',
    );
  return code === 'EACCES'
    ? new InputError(`This user may not listen on port ${port}. Choose another with --port.`)
    : error;
}

/** Most servers are alone, and never load what a cluster needs. */
async function clusterFor(
  { redisUrl, clusterAddress, lan }: ServerOptions,
  parts: Omit<ClusterOptions, 'redisUrl' | 'host'>,
): Promise<Cluster | undefined> {
  if (!redisUrl) return undefined;
  const { openCluster } = await import('./cluster/cluster.ts');
  const host = clusterAddress ?? (lan ? lanAddresses() : []).at(0) ?? LOOPBACK;
  return openCluster({ ...parts, redisUrl, host });
}

/** Serves the pages and the rooms on one port. Colyseus keeps global state, so a process runs one server at a time. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const logger = openLogger(options);
  const log = (message: string): void => logger.error(message);
  const arenas = readArenaLibrary(options.dataFolder, log);
  const lessons = readLessonLibrary(options.dataFolder, log);
  const { database, release } = await takeDatabase(options, Boolean(options.redisUrl), log);
  const metrics = new Metrics();
  const halt = new AbortController();
  const stopping = halt.signal;
  const localBatch = new BatchPool(options.workers, { isBackground: true });
  const cluster = await clusterFor(options, { database, localBatch, metrics, stopping, log }).catch(async (error) => {
    await release();
    throw error;
  });
  const { claims = UNSHARED, batch = localBatch, membership } = cluster ?? {};
  const archive = new Archive(database, options.keepPracticeDays ?? KEEP_PRACTICE_DAYS, claims, stopping);
  const trials = new BatchPool(1);
  const services: MeetServices = {
    ...{ archive, arenas, batch, claims, log },
    arenaChecker: new ArenaChecker(),
    checks: trials,
    countRefusal: (reason) => metrics.countRefusal(reason),
    isDraining: false,
    lessonArenas: lessons.arenas,
    pool: options.pool ?? new MatchPool(),
    programSpace: new ProgramSpace(),
    publicUrl: options.publicUrl ?? null,
    store: new MeetStore(database),
  };
  measureGame(metrics, { live: services.pool, batch: localBatch });
  const health = new Health();
  health.add('database', () => sql`select 1`.execute(database));
  health.add('accepting', () => assert(!services.isDraining));

  const guarded = makeApp({ ...options, isPeer: cluster?.isPeer }, { logger, health, metrics });
  const { app } = guarded;
  const revisions = new Revisions(database);
  const store = new ClassStore(database);
  const school = new School({ services, store, revisions, batch, trials, lessons: lessons.list, createRoom });
  const meets = new MeetRooms(services);
  const password = new Password(options.password);
  serveSchemas(app);
  if (options.pagesFolder) await servePages(app, options.pagesFolder);
  await serveMatches(app, services, school.ownerOf);
  serveLessons(app, lessons);
  await serveWork(app, revisions, school.ownerOf, log);
  await serveClasses(app, school, password);
  await serveMeets(app, services, password, meets.reserve);
  const rooms = await attachRooms(guarded, services, school, cluster);

  const chores: NodeJS.Timeout[] = [];
  const stop = async (): Promise<void> => {
    halt.abort();
    for (const chore of chores) clearInterval(chore);
    await school.close();
    await Promise.all([rooms.close(), batch.stop(), trials.stop(), services.arenaChecker.stop()]);
    await app.close();
    await archive.settle();
    await services.pool.stop();
    await cluster?.leave();
    await release();
  };
  const port = await app
    .listen({ port: options.port, host: options.lan ? '0.0.0.0' : (options.clusterAddress ?? LOOPBACK) })
    .then(async () => {
      const port = Number(new URL(app.listeningOrigin).port);
      await cluster?.join(rooms.processId, port);
      return port;
    })
    .catch(async (error) => {
      await stop();
      throw explain(error, options.port);
    });
  const [address] = options.lan ? lanAddresses() : [];
  if (address && !cluster) services.publicUrl ??= `http://${address}:${port}`;

  const expire = async (): Promise<void> => {
    await archive.expirePractice().catch((error) => log(`Old practice runs cannot be deleted: ${causeOf(error)}.`));
    await revisions.expire().catch((error) => log(`Old saved work cannot be deleted: ${causeOf(error)}.`));
  };
  await expire();
  await school.resume();
  chores.push(setInterval(expire, EXPIRY_MS));
  // The membership logs a database that is away.
  if (cluster) chores.push(setInterval(() => services.isDraining || school.resume().catch(() => {}), ADOPTION_MS));
  const draining = { services, rooms: rooms.games, school, meets, membership, writes: guarded.writes };
  return { port, stop, drain: () => drain(draining, options.drainSeconds ?? DRAIN_SECONDS, stopping) };
}
