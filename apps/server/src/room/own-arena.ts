import { type Arena, LIMITS, textBytes } from '@inktrack/formats';
import { Refused, type Services } from './services.ts';

/** The arena that a room's host has brought, if any. */
export class OwnArena {
  arena: Arena | undefined;
  weight = 0;
  private isChecking = false;
  private isReleased = false;

  constructor(private readonly services: Services) {}

  /** Returns why it cannot be used, and then keeps the one that it had. */
  async replace(text: string, name: string): Promise<string | null> {
    const { arenaChecker, programSpace } = this.services;
    const bytes = textBytes(text);
    if (bytes > LIMITS.broughtArenaBytes) throw new Refused('arenaTooLarge');
    if (this.isChecking) throw new Refused('tooFast');
    const checking = arenaChecker.check(text, name);
    if (!checking) throw new Refused('serverFull');
    this.isChecking = true;
    const verdict = await checking;
    this.isChecking = false;
    if ('error' in verdict) return verdict.error;
    if (this.isReleased || !programSpace.claim(this, bytes)) throw new Refused('serverFull');
    this.arena = verdict.arena;
    this.weight = verdict.weight;
    return null;
  }

  release(): void {
    this.isReleased = true;
    this.services.programSpace.release(this);
  }
}
