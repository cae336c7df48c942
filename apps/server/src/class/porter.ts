import { tidyCode } from '@inktrack/protocol';
import { AllowanceByAddress } from '../allowance.ts';
import type { Password } from '../password.ts';
import type { Classroom } from './classroom.ts';
import { Declined } from './declined.ts';
import type { School } from './school.ts';

const MOST_FAMILIAR = 50_000;

/**
 * Slows down guessing. Only wrong guesses count against an address. One that has made too many is told nothing about
 * other codes, right or wrong, but still reaches the classes that it has reached before. So a pupil who guesses cannot
 * lock out the class that shares their address.
 */
export class Porter {
  private readonly wrongCodes = new AllowanceByAddress(60, 1 / 10);
  private readonly wrongPasses = new AllowanceByAddress(60, 1);
  /** Pairs of an address and a code, the longest unused first. */
  private readonly familiar = new Set<string>();
  /** Counts the codes that a class has issued, since each one gives every address a fresh start. */
  private readonly issued = new WeakMap<Classroom, number>();

  constructor(
    private readonly school: School,
    private readonly password: Password,
  ) {}

  get needsPassword(): boolean {
    return this.password.isSet;
  }

  checkPassword(address: string, typed: string): void {
    const fault = this.password.faultOf(address, typed);
    if (fault) throw new Declined(fault);
  }

  recognise(address: string, code: string): void {
    const pair = `${address} ${code}`;
    this.familiar.delete(pair);
    this.familiar.add(pair);
    for (const oldest of this.familiar) if (this.familiar.size <= MOST_FAMILIAR || !this.familiar.delete(oldest)) break;
  }

  async find(address: string, typed: string): Promise<Classroom> {
    const code = tidyCode(typed);
    const isFamiliar = this.familiar.has(`${address} ${code}`);
    // Paid before the answer is known, or many guesses at once would all get through.
    if (!isFamiliar && !this.wrongCodes.spend(address)) throw new Declined('tooManyGuesses');
    const id = await this.school.premises.store.idOfCode(code);
    if (id === undefined) throw new Declined('noSuchClass');
    if (!isFamiliar) this.wrongCodes.spend(address, -1);
    this.recognise(address, code);
    const classroom = await this.school.open(id);
    if (!classroom) throw new Declined('noSuchClass');
    return classroom;
  }

  noteIssue(classroom: Classroom): void {
    this.issued.set(classroom, (this.issued.get(classroom) ?? 0) + 1);
  }

  /** For anything that tries a recovery code or an invitation. */
  async tryPass<Result>(address: string, classroom: Classroom, attempt: () => Promise<Result>): Promise<Result> {
    const guesser = `${address} ${classroom.id} ${this.issued.get(classroom) ?? 0}`;
    if (!this.wrongPasses.spend(guesser)) throw new Declined('tooManyGuesses');
    const result = await attempt();
    this.wrongPasses.spend(guesser, -1);
    return result;
  }
}
