import type { Program } from '@inktrack/formats';
import {
  type BotLevel,
  type Bout,
  CLASS_LIMITS,
  type Contest,
  type MatchResult,
  ROBOTS_PER_SIDE,
  type Showing,
  type TournamentEvent,
} from '@inktrack/protocol';
import { botProgram } from '@inktrack/runner';
import { boutSetup, resultOf, type Side, Tournament } from '@inktrack/tournament';
import { randomId } from '../secrets.ts';
import type { ClassStore } from '../storage/classes.ts';
import { causeOf } from '../storage/faults.ts';
import type { Person } from '../storage/recording.ts';
import { storeMatch } from '../storage/whole-matches.ts';
import type { Classroom } from './classroom.ts';
import { Declined } from './declined.ts';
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
  /** On a ladder, the hand-in of each player that has had its challenge. */
  private readonly challenged = new Map<string, number>();

  constructor(
    private readonly classroom: Classroom,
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

  /** Starts as many matches as there is room for. */
  drive(): void {
    const { classroom, opened } = this;
    if (!opened || this.hasEnded || this.hasFault || classroom.isClosed) return;
    const { tournament } = opened;
    const isFull = tournament.bouts.length >= CLASS_LIMITS.matches && tournament.due.length === 0;
    if (tournament.isOver || isFull) this.attempt(this.end('over'));
    if (this.record.state !== 'running' || this.isOnStage) return;
    for (const bout of tournament.due) {
      if (this.playing.has(bout.key)) continue;
      if (this.isShown(bout)) {
        if (this.playing.size > 0) return;
        this.attempt(this.mayGoLive && !classroom.stage.user ? this.playLive(opened, bout) : this.pause());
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
    // A write that failed may have taken effect even so.
    if (this.hasFault) await classroom.inTurn(async () => (this.opened = await this.read()));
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

  /** Puts a new hand-in on a ladder. */
  async challenge(playerId: string, handedInAt: number): Promise<void> {
    const { plan, startedAt } = this.record;
    if (plan.format !== 'ladder' || this.hasEnded || handedInAt <= (this.challenged.get(playerId) ?? startedAt)) return;
    await this.log((tournament) =>
      tournament.bouts.length < CLASS_LIMITS.matches && this.nameOf(playerId) !== undefined
        ? tournament.challengeBy(playerId)
        : undefined,
    );
    this.challenged.set(playerId, handedInAt);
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
      await classroom.premises.store.saveTournament(classroom.id, record);
      this.record = record;
    });
  }

  private async end(state: 'over' | 'stopped'): Promise<void> {
    const { tournament } = await this.open();
    await this.update(() => {
      const champions = state === 'over' && tournament.progress.played > 0 ? tournament.leaders : [];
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
      await this.classroom.premises.store.together(async (store) => {
        await store.addEvent(this.record.id, opened.events, event);
        await also?.(store);
      });
      opened.events++;
      return opened.tournament.apply(event);
    });
  }

  /** A ladder plays the latest programs, and any other format those that were handed in when it began. */
  private async sideOf({ mode }: Contest, entrant: string): Promise<Side> {
    const name = this.nameOf(entrant) ?? '';
    const level = this.botLevelOf(entrant);
    if (level) return { name, program: botProgram(mode, level), isBot: true };
    const entered = await this.classroom.file<Program>(FILES.entry(this.record.id, entrant));
    return { name, program: entered ?? (await this.classroom.handIns.programOf(entrant)) };
  }

  private async prepare({ contest, tournament }: Opened, bout: Bout) {
    const { classroom } = this;
    const { sides } = bout;
    const each = ROBOTS_PER_SIDE[contest.mode];
    const programs = await Promise.all(sides.map((side) => this.sideOf(contest, side)));
    const ownersOfSides = sides.map((side) => (this.botLevelOf(side) ? undefined : classroom.ownerOf(side)));
    const people: Person[] = [
      { device: classroom.owner, role: 'host', seat: null },
      ...ownersOfSides.flatMap((device, side): Person[] =>
        device ? [{ device, role: 'player', seat: side * each }] : [],
      ),
    ];
    const setup = boutSetup(contest, programs, tournament.seedOf(bout));
    const ofSeats = <Value>(values: Value[]): Value[] =>
      setup.entrants.map((_, seat) => values[Math.floor(seat / each)]);
    const eventOf = (result: MatchResult, matchId: string) => (): TournamentEvent => ({
      kind: 'result',
      bout: bout.key,
      matchId,
      ...resultOf(contest, result),
    });
    return { setup, people, eventOf, owners: ofSeats(ownersOfSides), entrants: ofSeats(sides) };
  }

  private async playUnseen(opened: Opened, bout: Bout): Promise<void> {
    this.playing.add(bout.key);
    try {
      const { setup, people, eventOf, entrants } = await this.prepare(opened, bout);
      const { result, replay } = await this.classroom.premises.batch.play(setup, { isRecorded: true });
      const id = randomId();
      await this.log(eventOf(result, id), async ({ db }) => {
        if (!replay) return;
        // Someone may have been renamed meanwhile.
        const seats = replay.stage.seats.map((seat, i) => ({
          ...seat,
          name: this.nameOf(entrants[i]) ?? `Robot ${i + 1}`,
        }));
        await storeMatch(db, { ...replay, stage: { ...replay.stage, seats }, id, startedAt: Date.now(), people });
      });
    } finally {
      this.playing.delete(bout.key);
    }
    this.drive();
  }

  private async playLive(opened: Opened, bout: Bout): Promise<void> {
    this.isOnStage = true;
    this.playing.add(bout.key);
    try {
      const { eventOf, ...show } = await this.prepare(opened, bout);
      if (this.hasEnded || this.classroom.stage.user) return await this.pause();
      const { allowsHand } = opened.contest;
      await this.classroom.stage.play(this.record.id, { ...show, allowsHand }, async (result, matchId) => {
        await this.log(eventOf(result, matchId));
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
