import { schema } from '@colyseus/schema';
import type { RoomView } from '@inktrack/protocol';

const ArenaState = schema({ id: 'string', name: 'string' }, 'ArenaState');

const SeatState = schema(
  {
    id: 'string',
    name: 'string',
    colorIndex: 'uint8',
    bot: 'string',
    connected: 'boolean',
    driver: 'string',
    program: 'string',
    points: 'uint32',
    wins: 'uint32',
  },
  'SeatState',
);

const EntrantState = schema(
  { seatId: 'string', name: 'string', colorIndex: 'uint8', place: 'uint8', outCause: 'string' },
  'EntrantState',
);

/** `RoomView` in the form that Colyseus keeps in step on every client. */
export const RoomState = schema(
  {
    phase: 'string',
    mode: 'string',
    arena: 'string',
    arenas: [ArenaState],
    allowsBrowser: 'boolean',
    speed: 'float32',
    paused: 'boolean',
    countdown: 'uint8',
    round: 'uint32',
    matchId: 'string',
    watchId: 'string',
    watchers: 'uint16',
    hostIsHere: 'boolean',
    seats: [SeatState],
    entrants: [EntrantState],
    /** Colyseus 0.16 gives a joiner stale state unless something changes as they join. */
    joins: 'uint32',
  },
  'RoomState',
);
export type RoomState = InstanceType<typeof RoomState>;

function mirrorList<Item extends object>(list: Item[], items: object[], make: new () => Item): void {
  while (list.length > items.length) list.pop();
  items.forEach((item, i) => {
    if (i < list.length) Object.assign(list[i], item);
    else list.push(Object.assign(new make(), item));
  });
}

/** Only the fields that differ are sent. */
export function mirror(state: RoomState, { arenas, seats, entrants, ...fields }: RoomView): void {
  Object.assign(state, fields);
  mirrorList(state.arenas, arenas, ArenaState);
  mirrorList(state.seats, seats, SeatState);
  mirrorList(state.entrants, entrants, EntrantState);
}
