import { MEET_ROOM_TYPE } from '@inktrack/protocol';
import { matchMaker } from 'colyseus';
import { type Arrival, Meet, type MeetServices } from '../meet/meet.ts';
import { Declined } from '../meet/person.ts';
import type { Creation } from './meet-room.ts';

const MOST_OPEN = 200;
/** WebSocket's own code for a restart. A page connects again after it. */
const SERVICE_RESTART = 1012;

type Listing = Awaited<ReturnType<typeof matchMaker.handleCreateRoom>>;

const hasRoundOn = (meet: Meet): boolean => meet.hasRoundToLose && meet.present().length > 0;

/** The meets that are open in this process, each in one room. */
export class MeetRooms {
  private readonly listings = new Map<string, Promise<Listing>>();
  private readonly roomIds = new Map<Meet, string>();

  constructor(private readonly services: MeetServices) {}

  /** Throws `Elsewhere` if another process holds the meet. */
  readonly reserve = async (meetId: string, arrival: Arrival): Promise<unknown> => {
    const opening = this.listings.get(meetId) ?? this.open(meetId);
    this.listings.set(meetId, opening);
    const listing = await opening.catch((error) => {
      if (this.listings.get(meetId) === opening) this.listings.delete(meetId);
      throw error;
    });
    if (![...this.roomIds.values()].includes(listing.roomId)) throw new Declined('restarting');
    return matchMaker.reserveSeatFor(listing, arrival).catch(() => {
      throw new Declined('roomFull');
    });
  };

  get hasRoundOn(): boolean {
    return [...this.roomIds.keys()].some(hasRoundOn);
  }

  warnOfRestart(): void {
    for (const meet of [...this.roomIds.keys()].filter(hasRoundOn))
      for (const person of meet.present()) person.send('refused', { reason: 'draining' });
  }

  /** Leaves meets to the rest of the cluster, where their pages find them again. */
  async handOver({ evenIfOn = false } = {}): Promise<void> {
    const free = [...this.roomIds.keys()].filter((meet) => evenIfOn || !hasRoundOn(meet));
    await Promise.all(free.map((meet) => this.letGo(meet)));
  }

  private async letGo(meet: Meet): Promise<void> {
    const room = matchMaker.getLocalRoomById(this.roomIds.get(meet) ?? '');
    this.roomIds.delete(meet);
    await room?.disconnect(SERVICE_RESTART);
  }

  private async open(meetId: string): Promise<Listing> {
    const { services } = this;
    let meet: Meet | undefined;
    const claim = await services.claims.take(meetId, () => meet && void this.letGo(meet));
    try {
      if (this.roomIds.size >= MOST_OPEN) throw new Declined('serverFull');
      const record = await services.store.find(meetId);
      if (!record) throw new Declined('noSuchMeet');
      meet = await Meet.load(services, services.store.under(claim), record);
    } finally {
      if (!meet) await claim.release();
    }
    const opened = meet;
    const closed = async (): Promise<void> => {
      this.roomIds.delete(opened);
      await claim.release();
      this.listings.delete(meetId);
    };
    const listing = await matchMaker.handleCreateRoom(MEET_ROOM_TYPE, { meet, closed } satisfies Creation);
    this.roomIds.set(meet, listing.roomId);
    return listing;
  }
}
