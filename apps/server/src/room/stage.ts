import { CLIENT_MESSAGES, lineUp, type MatchSetup } from '@inktrack/protocol';
import { randomId } from '../secrets.ts';
import type { GameRoom, Keeper } from './game-room.ts';
import { Seat } from './roster.ts';

export interface Show extends Keeper {
  setup: MatchSetup;
  /** Whose each robot is. A bot's is nobody's. */
  owners: (string | undefined)[];
  allowsHand: boolean;
}

/** What makes a room the place of a class's live matches. The server runs it, and pupils can at most steer their own robots. */
export class Stage {
  private show: Show | undefined;

  constructor(readonly room: GameRoom) {
    room.stage = this;
  }

  play(show: Show): void {
    const { room } = this;
    const { setup } = show;
    const sides = lineUp(setup);
    // No seat holds a program, so none can be read from it.
    const seats = setup.entrants.map(({ name }, i) => new Seat(randomId(), name, sides[i].colorIndex, ''));
    room.openRound({ mode: setup.mode, practiceArena: undefined, seats, setup }, show).countDown();
    room.roster.seats.splice(0, Infinity, ...seats);
    this.show = show;
    this.seatPupils();
    room.changed();
  }

  stop(): void {
    this.room.stopRound();
    this.room.changed();
  }

  rename(owner: string, name: string): void {
    for (const [i, seat] of this.room.roster.seats.entries())
      if (this.show?.owners[i] === owner) this.room.rename(seat, name);
  }

  hasRobotOf(owner: string): boolean {
    return this.show?.owners.includes(owner) ?? false;
  }

  /** Gives each robot to one of its own pupils, if one is here. A seat brings its print-outs and its steering. */
  seatPupils(): void {
    const { room } = this;
    const members = room.everyone();
    for (const member of members) {
      if (!member.seat || (room.roster.seats.includes(member.seat) && member.affiliation?.isValid())) continue;
      member.seat.connection = undefined;
      member.seat = undefined;
      room.welcome(member);
    }
    for (const [i, seat] of room.roster.seats.entries()) {
      if (members.some((member) => member.seat === seat)) continue;
      const owner = this.show?.owners[i];
      const pupil = members.find(({ seat, affiliation: key }) => !seat && key?.isValid() && key.owner === owner);
      if (!pupil) continue;
      pupil.seat = seat;
      room.welcome(pupil);
    }
  }

  permits(type: string, payload: unknown): boolean {
    if (type === 'rejoin') return true;
    const takesOver = type === 'driver' && CLIENT_MESSAGES.driver.safeParse(payload).data?.driver === 'hand';
    return (this.show?.allowsHand ?? false) && (takesOver || type === 'steer');
  }
}
