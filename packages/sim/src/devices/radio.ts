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
  /** Unless a game says otherwise, seats 0 and 1 are a team, as are 2 and 3, and so on. */
  team: number;
  member: number;
  private isPrivate = false;
  private waiting: Message[] = [];
  private current: Message | undefined;

  constructor(
    private readonly world: World,
    private readonly seat: number,
  ) {
    this.team = seat >> 1;
    this.member = seat & 1;
  }

  get sender(): number {
    return this.current?.sender ?? 0;
  }

  /** From now on, what it sends reaches only this team. */
  keepToTeam(team: number, member: number): void {
    this.team = team;
    this.member = member;
    this.isPrivate = true;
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
    if (this.isPrivate && other.team !== this.team) return false;
    if (to === RadioTo.all) return other !== this;
    return to === RadioTo.teamMate ? other !== this && other.team === this.team : other.seat === to;
  }
}
