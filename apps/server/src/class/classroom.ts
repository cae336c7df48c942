import type { Arena } from '@inktrack/formats';
import { type Contest, FIRST_CONTEST } from '@inktrack/protocol';
import type { Claim } from '../cluster/claims.ts';
import type { GameRoom } from '../room/game-room.ts';
import type { Affiliation } from '../room/services.ts';
import type { ClassStore, FileChanges } from '../storage/classes.ts';
import { isOutage } from '../storage/faults.ts';
import { deleteOwned } from '../storage/whole-matches.ts';
import { Declined } from './declined.ts';
import { HandIns } from './hand-ins.ts';
import { LiveStage } from './live-stage.ts';
import type { Premises } from './premises.ts';
import { type ClassRecord, FILES, hostOwner, playerOwner } from './records.ts';
import { type Enrolment, enrolments } from './register.ts';
import { TournamentRun } from './tournament-run.ts';

/** A page asks for news every few seconds, but once a minute in a tab that has long been hidden. */
const HERE_MS = 15_000;

/** All that one change stores. It takes effect whole, or not at all. */
export interface Change {
  record: ClassRecord;
  files: FileChanges;
  contest?: Contest;
  /** The handed-out one. */
  arena?: Arena | null;
  also?(store: ClassStore): Promise<void>;
}

/** A class while it is in use. Changes take turns, and each is stored before anyone can see it. */
export class Classroom {
  readonly handIns = new HandIns(this);
  readonly stage = new LiveStage(this);
  /** The oldest first. */
  readonly tournaments: TournamentRun[] = [];
  contest = FIRST_CONTEST;
  handedOutArena: Arena | undefined;
  usedAtMs = performance.now();
  isClosed = false;
  isDeleted = false;
  private readonly seenAtMs = new Map<string, number>();
  /** The one that was entered last is last. */
  private readonly benches = new Set<GameRoom>();
  /** The database went away during a write, which may have taken effect even so. */
  private isInDoubt = false;
  private turn: Promise<unknown> = Promise.resolve();

  static async load(premises: Premises, id: string, claim: Claim): Promise<Classroom | undefined> {
    const record = await premises.store.find(id);
    if (!record) return undefined;
    const classroom = new Classroom(premises, claim, record);
    await classroom.read(record);
    return classroom;
  }

  private constructor(
    readonly premises: Premises,
    private readonly claim: Claim,
    public record: ClassRecord,
  ) {}

  get id(): string {
    return this.record.id;
  }

  get owner(): string {
    return hostOwner(this.id);
  }

  ownerOf(playerId: string): string {
    return playerOwner(this.id, playerId);
  }

  file<Content>(name: string): Promise<Content | undefined> {
    return this.premises.store.file<Content>(this.id, name);
  }

  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = this.turn.then(async () => {
      if (this.isClosed) throw new Declined(this.isDeleted ? 'badKey' : 'restarting');
      if (this.isInDoubt) await this.read((await this.premises.store.find(this.id)) ?? this.record);
      return work();
    });
    this.turn = done.catch(() => {});
    return done;
  }

  /** Every write to a class goes through here, so that a process which has lost the class stores nothing. */
  async store(work: (store: ClassStore) => Promise<void>): Promise<void> {
    try {
      await this.premises.store.together(async (store) => {
        await this.claim.check(store.db);
        await work(store);
      });
    } catch (error) {
      this.isInDoubt ||= isOutage(error);
      throw error;
    }
  }

  change<Result>(edit: (change: Change) => Result): Promise<Result> {
    return this.inTurn(async () => {
      const change: Change = { record: structuredClone(this.record), files: {} };
      const result = edit(change);
      const { record, files, contest, arena } = change;
      if (contest) files[FILES.contest] = contest;
      if (arena !== undefined) files[FILES.arena] = arena;
      await this.store(async (store) => {
        await store.save(record);
        await store.saveFiles(this.id, files);
        await change.also?.(store);
      });
      this.record = record;
      this.contest = contest ?? this.contest;
      if (arena !== undefined) this.handedOutArena = arena ?? undefined;
      this.stage.seatPupils();
      this.closeBenches((bench) => !bench.bench?.pupil?.isValid());
      return result;
    });
  }

  see(pupilId: string): void {
    this.seenAtMs.set(pupilId, performance.now());
  }

  isHere(pupilId: string): boolean {
    return performance.now() - (this.seenAtMs.get(pupilId) ?? -Infinity) < HERE_MS;
  }

  benchOf(playerId: string): GameRoom | undefined {
    const owner = this.ownerOf(playerId);
    const isInUse = (room: GameRoom): boolean => room.everyone().some(({ isHost, connection }) => isHost && connection);
    return [...this.benches].findLast((room) => room.bench?.pupil?.owner === owner && isInUse(room));
  }

  affiliationOf({ player, pupil }: Enrolment): Affiliation {
    const current = (): Enrolment | undefined =>
      enrolments(this.record).find((each) => each.pupil.keyHash === pupil.keyHash);
    return {
      owner: this.ownerOf(player.id),
      name: () => (current()?.player ?? player).name,
      contest: () => this.contest,
      handedOutArena: () => this.handedOutArena,
      isValid: () => current() !== undefined,
      workAt: (bench) => {
        this.closeBenches(({ isClosed }) => isClosed);
        this.benches.delete(bench);
        this.benches.add(bench);
      },
    };
  }

  /** Whether nothing would be cut short if it were closed. */
  get isQuiet(): boolean {
    return !this.hasMatchOn && [...this.benches].every(({ isClosed }) => isClosed);
  }

  get hasMatchOn(): boolean {
    return this.tournaments.some((run) => run.isBusy);
  }

  /** Resolves once the last change is stored. Tournaments go on when the class is next loaded. */
  async close(): Promise<void> {
    this.isClosed = true;
    this.stage.close();
    await this.turn;
    await this.claim.release();
    this.closeBenches(() => true);
  }

  /** With its tournaments, matches and saved work. */
  async delete(): Promise<void> {
    const owners = (): string[] => [this.owner, ...this.record.players.map(({ id }) => this.ownerOf(id))];
    await this.inTurn(async () => {
      this.isClosed = true;
      this.isDeleted = true;
      this.stage.close();
      this.closeBenches(() => true);
      await this.premises.services.archive.settle(owners());
      await this.store(async (store) => {
        await deleteOwned(store.db, owners());
        await store.delete(this.id);
      });
      await this.premises.store.scrub();
    });
  }

  /** Makes the class what the database says. Matches that are being played go on. */
  private async read(record: ClassRecord): Promise<void> {
    const { tournaments } = this;
    const contest = (await this.file<Contest>(FILES.contest)) ?? FIRST_CONTEST;
    const arena = await this.file<Arena>(FILES.arena);
    const runs: TournamentRun[] = [];
    for (const stored of await this.premises.store.tournaments(this.id)) {
      const run = tournaments.find(({ record }) => record.id === stored.id) ?? new TournamentRun(this, stored);
      await run.catchUp(stored);
      runs.push(run);
    }
    this.record = record;
    this.contest = contest;
    this.handedOutArena = arena;
    tournaments.splice(0, Infinity, ...runs);
    this.isInDoubt = false;
    for (const run of runs) run.drive();
    this.handIns.tryWaiting();
  }

  private closeBenches(shouldClose: (bench: GameRoom) => boolean): void {
    for (const bench of [...this.benches].filter(shouldClose)) {
      this.benches.delete(bench);
      bench.stopRound();
      if (!bench.isClosed) bench.dismiss();
    }
  }
}
