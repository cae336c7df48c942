import { isDeepStrictEqual } from 'node:util';
import type { Program } from '@inktrack/formats';
import {
  type BotLevel,
  type Bout,
  CLASS_LIMITS,
  type Contest,
  type MatchResult,
  type Showing,
  type TournamentEvent,
} from '@inktrack/protocol';
import { Tournament } from '@inktrack/tournament';
import { randomId } from '../secrets.ts';
import type { ClassStore } from '../storage/classes.ts';
import { causeOf } from '../storage/faults.ts';
import { patiently } from '../storage/patience.ts';
import { storeMatch } from '../storage/whole-matches.ts';
import type { Classroom } from './classroom.ts';
import { Declined } from './declined.ts';
import { Meeting } from './meeting.ts';
import { FILES, type TournamentRecord } from './records.ts';

interface Opened {
  tournament: Tournament;
  contest: Contest;
  /** How many are stored. */
  events: number;
}

/** Plays one of a class's tournaments. Its log of events is the truth, so after a crash it goes on from the last one stored. */
export class TournamentRun {
  /** The keys of the bouts that are being played. */
  readonly playing = new Set<string>();
  hasFault = false;
  private opened: Opened | undefined;
  /** A live match starts only once the host has said so, since the projector must be ready. */
  private mayGoLive = false;
  private isOnStage = false;

  constructor(
    readonly classroom: Classroom,
    public record: TournamentRecord,
  ) {}

  get hasEnded(): boolean {
    return this.record.ending !== null;
  }

  get isBusy(): boolean {
    return this.playing.size > 0 || this.isOnStage;
  }

  /** One that has not ended always has it. */
  get tournament(): Tournament | undefined {
    return this.opened?.tournament;
  }

  get isLive(): boolean {
    const [next] = this.hasEnded ? [] : (this.tournament?.due ?? []);
    return next !== undefined && this.isShown(next);
  }

  botLevelOf(entrant: string): BotLevel | undefined {
    return entrant.startsWith('bot') ? this.record.bots[Number(entrant.slice(3)) - 1] : undefined;
  }

  /** Undefined for a player who has been removed. */
  nameOf(entrant: string): string | undefined {
    const level = this.botLevelOf(entrant);
    if (level) return `${level[0].toUpperCase()}${level.slice(1)} bot ${entrant.slice(3)}`;
    return this.classroom.record.players.find(({ id }) => id === entrant)?.name;
  }

  async open(): Promise<Opened> {
    if (this.opened) return this.opened;
    const read = await this.read();
    this.opened ??= read;
    return this.opened;
  }

  /** Takes on what is stored. Call it in turn. */
  async catchUp(record: TournamentRecord): Promise<void> {
    const { opened } = this;
    if (opened) {
      const events = await this.classroom.premises.store.events(record.id);
      for (const event of events.slice(opened.events)) opened.tournament.apply(event);
      opened.events = events.length;
    } else if (!record.ending) {
      await this.open();
    }
    this.record = record;
  }

  /** Starts as many matches as there is room for. */
  drive(): void {
    const { classroom, opened } = this;
    if (!opened || this.hasEnded || this.hasFault || classroom.isClosed) return;
    const { tournament } = opened;
    const isFull = tournament.bouts.length >= CLASS_LIMITS.ladderMatches && tournament.due.length === 0;
    if (tournament.isOver || isFull) this.attempt(this.patiently(() => this.end('over')));
    if (this.record.state !== 'running' || this.isOnStage || classroom.premises.services.isDraining) return;
    for (const bout of tournament.due) {
      if (this.playing.has(bout.key)) continue;
      if (this.isShown(bout)) {
        if (this.playing.size > 0) return;
        const isReady = this.mayGoLive && !classroom.stage.user;
        this.attempt(isReady ? this.playLive(opened, bout) : this.patiently(() => this.pause()));
        return;
      }
      // One more than the pool has threads, so that none waits while a result is stored.
      if (this.playing.size > classroom.premises.batch.size) return;
      this.attempt(this.playUnseen(opened, bout));
    }
  }

  pause(): Promise<void> {
    this.mayGoLive = false;
    return this.update({ state: 'paused' });
  }

  async resume(): Promise<void> {
    const { classroom } = this;
    if (this.isLive && (classroom.stage.user ?? this.record.id) !== this.record.id) throw new Declined('stageBusy');
    await this.update({ state: 'running' });
    this.hasFault = false;
    this.mayGoLive = this.isLive;
    this.drive();
  }

  async show(shown: Showing): Promise<void> {
    await this.update({ shown });
    this.drive();
  }

  /** A ladder has champions whenever it is ended. Anything else has them only if it is played out. */
  async stop(): Promise<void> {
    await this.end(this.record.plan.format === 'ladder' ? 'over' : 'stopped');
    if (this.isOnStage) this.classroom.stage.stop();
  }

  async withdraw(entrant: string): Promise<boolean> {
    const isDone = await this.log(() => ({ kind: 'withdraw', entrant }));
    this.drive();
    return isDone;
  }

  /** Puts a hand-in on a ladder, if it is for the same game and not the program that is there already. */
  async challenge(playerId: string, program: Program): Promise<void> {
    const { classroom } = this;
    const { id, plan, contest } = this.record;
    if (plan.format !== 'ladder' || this.hasEnded || contest.mode !== classroom.contest.mode) return;
    const entry = FILES.entry(id, playerId);
    if (isDeepStrictEqual(program, await classroom.file(entry))) return;
    await this.log(
      (tournament) =>
        tournament.bouts.length < CLASS_LIMITS.ladderMatches && this.nameOf(playerId) !== undefined
          ? tournament.challengeBy(playerId)
          : undefined,
      (store) => store.saveFiles(classroom.id, { [entry]: program }),
    );
    this.drive();
  }

  private async read(): Promise<Opened> {
    const { id, plan } = this.record;
    const contest = await this.classroom.file<Contest>(FILES.rulesOf(id));
    if (!contest) throw new Declined('noSuchTournament');
    const tournament = new Tournament(plan);
    const events = await this.classroom.premises.store.events(id);
    for (const event of events) tournament.apply(event);
    return { tournament, contest, events: events.length };
  }

  /** A tournament waits for a database that is away, and keeps the results that it has. */
  private patiently<Result>(work: () => Promise<Result>): Promise<Result> {
    return patiently(work, () => !this.classroom.isClosed);
  }

  private arrange({ contest, tournament }: Opened, bout: Bout): Promise<Meeting> {
    return this.patiently(() => Meeting.arrange(this, contest, bout, tournament.seedOf(bout)));
  }

  private isShown(bout: Bout): boolean {
    const { shown } = this.record;
    return shown === 'all' || (shown === 'final' && (this.tournament?.isFinal(bout) ?? false));
  }

  private attempt(work: Promise<void>): void {
    work.catch((error) => {
      if (this.classroom.isClosed || this.hasEnded || this.hasFault) return;
      this.hasFault = true;
      this.classroom.premises.services.log(`A tournament has paused: ${causeOf(error)}.`);
    });
  }

  private update(change: Partial<TournamentRecord> | (() => Partial<TournamentRecord>)): Promise<void> {
    const { classroom } = this;
    return classroom.inTurn(async () => {
      if (this.hasEnded) throw new Declined('tournamentOver');
      const record = { ...this.record, ...(typeof change === 'function' ? change() : change) };
      await classroom.store((store) => store.saveTournament(classroom.id, record));
      this.record = record;
    });
  }

  private async end(state: 'over' | 'stopped'): Promise<void> {
    const { tournament } = await this.open();
    await this.update(() => {
      const isDecided = state === 'over' && (tournament.isOver || tournament.progress.played > 0);
      const champions = isDecided ? tournament.leaders : [];
      return { state, ending: { ...tournament.progress, champions } };
    });
  }

  /** Stores an event, if it can still happen, and in the same transaction whatever belongs to it. */
  private log(
    eventIn: (tournament: Tournament) => TournamentEvent | undefined,
    also?: (store: ClassStore) => Promise<void>,
  ): Promise<boolean> {
    return this.classroom.inTurn(async () => {
      const opened = await this.open();
      const event = eventIn(opened.tournament);
      if (this.hasEnded || !event || !opened.tournament.allows(event)) return false;
      await this.classroom.store(async (store) => {
        await store.addEvent(this.record.id, opened.events, event);
        await also?.(store);
      });
      opened.events++;
      return opened.tournament.apply(event);
    });
  }

  /** The result comes last, so that whoever sees it also sees why a program failed. */
  private async keep(
    meeting: Meeting,
    result: MatchResult,
    matchId: string,
    also?: (store: ClassStore) => Promise<void>,
  ): Promise<void> {
    await this.patiently(() => meeting.reportFailures(result));
    await this.patiently(() => this.log(() => meeting.eventOf(result, matchId), also));
  }

  private async playUnseen(opened: Opened, bout: Bout): Promise<void> {
    this.playing.add(bout.key);
    try {
      const meeting = await this.arrange(opened, bout);
      const { result, replay } = await this.classroom.premises.batch.play(meeting.setup, { isRecorded: true });
      const id = randomId();
      await this.keep(meeting, result, id, async ({ db }) => replay && storeMatch(db, meeting.wholeMatch(id, replay)));
    } finally {
      this.playing.delete(bout.key);
    }
    this.drive();
  }

  private async playLive(opened: Opened, bout: Bout): Promise<void> {
    this.isOnStage = true;
    this.playing.add(bout.key);
    try {
      const meeting = await this.arrange(opened, bout);
      if (this.hasEnded || this.classroom.stage.user) return await this.pause();
      await this.classroom.stage.play(this.record.id, meeting.show(), async (result, matchId) => {
        await this.keep(meeting, result, matchId);
        this.playing.delete(bout.key);
        this.drive();
      });
    } finally {
      this.isOnStage = false;
      this.playing.delete(bout.key);
    }
    this.drive();
  }
}
