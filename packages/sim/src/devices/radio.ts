import { RadioTo, Status } from '@inktrack/protocol';
import type { World } from '../world.ts';

/** Past this many unread messages, the oldest go. */
const MOST_WAITING = 100;

interface Message {
  sender: number;
  bytes: Uint8Array;
}

/** Carries short texts between the robots of a match. */
export class Radio {
  /** In a game with teams, its team. Only radios on the same channel hear each other. */
  channel: number | undefined;
  private waiting: Message[] = [];
  private current: Message | undefined;

  constructor(
    private readonly world: World,
    private readonly seat: number,
  ) {}

  /** Without teams, seats 0 and 1 count as one, as do 2 and 3, and so on. */
  get team(): number {
    return this.channel ?? this.seat >> 1;
  }

  get sender(): number {
    return this.current?.sender ?? 0;
  }

  reset(): void {
    this.waiting = [];
  }

  send(text: string, to: number): Status {
    const message = { sender: this.seat, bytes: new TextEncoder().encode(text) };
    for (const { radio } of this.world.robots) {
      if (!this.reaches(radio, to)) continue;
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

  private reaches(other: Radio, to: number): boolean {
    if (other.channel !== this.channel) return false;
    if (to === RadioTo.all) return other !== this;
    return to === RadioTo.teamMate ? other !== this && other.team === this.team : other.seat === to;
  }
}
