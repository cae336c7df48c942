import { RadioTo, Status } from '@inktrack/protocol';
import type { World } from '../world.ts';

/** Past this many unread messages, the oldest go. */
const MOST_WAITING = 100;

interface Message {
  sender: number;
  bytes: Uint8Array;
}

/** Carries short texts between the robots of a match. Seats 0 and 1 are a team, as are 2 and 3, and so on. */
export class Radio {
  private waiting: Message[] = [];
  private current: Message | undefined;

  constructor(
    private readonly world: World,
    private readonly seat: number,
  ) {}

  get sender(): number {
    return this.current?.sender ?? 0;
  }

  reset(): void {
    this.waiting = [];
  }

  send(text: string, to: number): Status {
    const message = { sender: this.seat, bytes: new TextEncoder().encode(text) };
    const seat = to === RadioTo.teamMate ? this.seat ^ 1 : to;
    for (const { radio } of this.world.robots) {
      if (to === RadioTo.all ? radio === this : radio.seat !== seat) continue;
      if (radio.waiting.push(message) > MOST_WAITING) radio.waiting.shift();
    }
    return Status.ok;
  }

  next(): number {
    this.current = this.waiting.shift();
    return this.current?.bytes.length ?? 0;
  }

  /** Three bytes of the current message, the first of them highest. */
  read(offset: number): number {
    const bytes = this.current?.bytes;
    return ((bytes?.[offset] ?? 0) << 16) | ((bytes?.[offset + 1] ?? 0) << 8) | (bytes?.[offset + 2] ?? 0);
  }
}
