import { isDeepStrictEqual } from 'node:util';
import { isTooLarge, type Program, programBytes } from '@inktrack/formats';
import { CLASS_LIMITS, type PlayerCode, type Verdict } from '@inktrack/protocol';
import { botProgram, starterProgram } from '@inktrack/runner';
import { trialSetup, verdictOf } from '@inktrack/tournament';
import { tidied } from '../drafts.ts';
import { causeOf } from '../storage/faults.ts';
import type { Classroom } from './classroom.ts';
import { Declined } from './declined.ts';
import { FILES, type PlayerRecord } from './records.ts';
import { playerWithId } from './register.ts';

const ERROR_CHARACTERS = 2000;
const RETRY_MS = 10_000;

export function tidyProgram(program: Program): Program {
  if (isTooLarge(program) || programBytes(program) > CLASS_LIMITS.programBytes) throw new Declined('handInTooLarge');
  return tidied(program);
}

const shortened = (verdict: Verdict): Verdict => ({
  ...verdict,
  error: verdict.error?.slice(-ERROR_CHARACTERS) ?? null,
});

/** The programs that a class's players have handed in, and their trials. */
export class HandIns {
  private isTrying = false;

  constructor(private readonly classroom: Classroom) {}

  /** The same program again keeps its verdict. */
  async take(playerId: string, sent: Program): Promise<void> {
    const program = tidyProgram(sent);
    const before = playerWithId(this.classroom.record, playerId).handIn;
    const isSame = isDeepStrictEqual(program, await this.classroom.file(FILES.handIn(playerId)));
    await this.classroom.change(({ record, files }) => {
      if (record.isFrozen) throw new Declined('frozen');
      const player = playerWithId(record, playerId);
      if (isSame && player.handIn?.at === before?.at) return;
      // The time also tells one hand-in from the next.
      player.handIn = { at: Math.max(Date.now(), (player.handIn?.at ?? 0) + 1), verdict: null };
      files[FILES.handIn(playerId)] = program;
    });
    this.tryWaiting();
    for (const run of [...this.classroom.tournaments]) await run.challenge(playerId, program);
  }

  async starter(): Promise<Program> {
    return (await this.classroom.file<Program>(FILES.starter)) ?? starterProgram(this.classroom.contest.mode);
  }

  /** Whoever has handed in nothing plays with the starter. */
  async programOf(playerId: string): Promise<Program> {
    return (await this.classroom.file<Program>(FILES.handIn(playerId))) ?? this.starter();
  }

  async codeOf(playerId: string): Promise<PlayerCode> {
    const { classroom } = this;
    const { revisions } = classroom.premises;
    const device = classroom.ownerOf(playerWithId(classroom.record, playerId).id);
    const [slot] = await revisions.slotsOf(device);
    const saved = slot === undefined ? undefined : await revisions.find({ device, slot });
    return {
      handedIn: (await classroom.file<Program>(FILES.handIn(playerId))) ?? null,
      working: saved ? { ...saved.draft, savedAt: saved.savedAt } : null,
    };
  }

  /** Tries each hand-in that has no verdict, one after another, so that one class cannot fill the pool. */
  tryWaiting(): void {
    const { classroom } = this;
    const waiting = classroom.record.players.filter(({ handIn }) => handIn?.verdict === null);
    const [next] = waiting.sort((a, b) => (a.handIn?.at ?? 0) - (b.handIn?.at ?? 0));
    if (this.isTrying || classroom.isClosed || !next) return;
    this.isTrying = true;
    const carryOn = (): void => {
      this.isTrying = false;
      this.tryWaiting();
    };
    this.try(next).then(carryOn, (error) => {
      if (!classroom.isClosed) classroom.premises.services.log(`A hand-in cannot be tried: ${causeOf(error)}.`);
      setTimeout(carryOn, RETRY_MS).unref();
    });
  }

  /** A program can pass its short trial, and fail in a real match. Its author and the host then hear of that too. */
  async noteFailure(playerId: string, program: Program, found: Verdict): Promise<void> {
    const { classroom } = this;
    const before = classroom.record.players.find(({ id }) => id === playerId)?.handIn;
    if (found.error === null || before?.verdict?.error !== null) return;
    if (!isDeepStrictEqual(program, await this.programOf(playerId))) return;
    await classroom.change(({ record }) => {
      const current = record.players.find(({ id }) => id === playerId)?.handIn;
      if (current?.at === before.at) current.verdict = shortened(found);
    });
  }

  private async try({ id, name, handIn }: PlayerRecord): Promise<void> {
    const { classroom } = this;
    const { contest } = classroom;
    const bot = { name: 'Bot', program: botProgram(contest.mode, 'easy'), isBot: true };
    const setup = trialSetup(contest, { name, program: await this.programOf(id) }, bot);
    const { result } = await classroom.premises.trials.play(setup);
    const verdict = shortened(verdictOf(contest, result, 0));
    await classroom.change(({ record }) => {
      const current = record.players.find((player) => player.id === id)?.handIn;
      if (current && current.at === handIn?.at && contest === classroom.contest) current.verdict = verdict;
    });
  }
}
