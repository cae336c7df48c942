// What each message from a client does, and who may send it.
import { CLIENT_MESSAGES, type ClientMessages, LEAST_PLAYERS, OWN_ARENA } from '@inktrack/protocol';
import type { ZodType } from 'zod';
import type { Bench } from './bench.ts';
import type { GameRoom } from './game-room.ts';
import type { Member, Player } from './member.ts';
import { Refused } from './services.ts';
import { submit } from './submission.ts';

type MessageType = keyof ClientMessages;
type Handler<Message, Sender = Member> = (room: GameRoom, sender: Sender, message: Message) => void | Promise<void>;

function fromHost<Message>(handle: Handler<Message>): Handler<Message> {
  return (room, member, message) => {
    if (!member.isHost) throw new Refused('hostOnly');
    return handle(room, member, message);
  };
}

/** A workbench has no lobby, and nobody else to seat. */
function inLobbyRoom<Message>(handle: Handler<Message>): Handler<Message> {
  return (room, member, message) => {
    if (room.bench) throw new Refused('badMessage');
    return handle(room, member, message);
  };
}

const fromRoomHost = <Message>(handle: Handler<Message>): Handler<Message> => inLobbyRoom(fromHost(handle));

function onBench<Message>(handle: Handler<Message, Bench>): Handler<Message> {
  return fromHost((room, _owner, message) => {
    if (!room.bench) throw new Refused('badMessage');
    return handle(room, room.bench, message);
  });
}

function fromPlayer<Message>(handle: Handler<Message, Player>): Handler<Message> {
  return (room, member, message) => {
    if (!member.seat) throw new Refused('noSeat');
    return handle(room, { ...member, seat: member.seat }, message);
  };
}

function spendEffort({ effort }: Member | Bench): void {
  if (!effort.spend()) throw new Refused('tooFast');
}

const HANDLERS: { [Type in MessageType]: Handler<ClientMessages[Type]> } = {
  takeSeat(room, member, { name }) {
    spendEffort(member);
    room.seat(member, name);
    room.welcome(member);
  },
  rejoin(room, member) {
    if (member.connection) room.round?.audience.restart(member.connection);
  },

  leaveSeat: inLobbyRoom(fromPlayer((room, { seat }) => room.vacate(seat, false))),
  program: fromPlayer((room, player, message) => {
    spendEffort(room.bench ?? player);
    return submit(room, player, message);
  }),
  button: fromPlayer((room, { seat }, change) => room.round?.press(seat, change)),
  driver: fromPlayer((room, player, { driver }) => {
    if (player.seat.driver === driver) return;
    if (driver === 'browser' && !room.allowsBrowser) throw new Refused('notInBrowser');
    if (driver !== 'hand') spendEffort(room.bench ?? player);
    player.seat.driver = driver;
    if (!room.bench) room.round?.handOver(player.seat);
  }),
  inspect: fromPlayer((room, { seat }, parts) => {
    seat.inspector = parts;
    room.round?.inspect(seat);
  }),
  calls: fromPlayer((room, { seat }, calls) => room.round?.remoteOf(seat)?.call(calls)),
  ended: fromPlayer((room, { seat }, { run, failed }) => room.round?.remoteOf(seat)?.end(run, failed)),
  steer: fromPlayer((room, { seat }, steering) => {
    seat.steering = steering;
    if (seat.driver === 'hand') room.round?.handOver(seat);
  }),

  configure: fromRoomHost((room, _host, { mode, arena }) => {
    if (room.round) throw new Refused('wrongPhase');
    if (!room.arenas().has(arena)) throw new Refused('badMessage');
    room.setMode(mode);
    room.arena = arena;
  }),
  bringArena: fromHost(async (room, host, { name, text }) => {
    if (room.round && !room.bench) throw new Refused('wrongPhase');
    spendEffort(room.bench ?? host);
    const error = await room.own.replace(text, name);
    if (error === null && !room.bench) {
      room.arena = OWN_ARENA;
      if (!room.round) room.setMode('practice');
    }
    host.connection?.send('arenaChecked', { error });
  }),
  addBots: fromRoomHost((room, _host, { level, count }) => room.roster.seatBots(level, count)),
  removeBots: fromRoomHost(({ roster }) => {
    for (const seat of roster.seats.filter(({ bot }) => bot)) roster.remove(seat);
  }),
  remove: fromRoomHost((room, _host, { seatId }) => {
    const seat = room.roster.seats.find(({ id }) => id === seatId);
    if (seat) room.vacate(seat, true);
  }),
  start: fromHost((room, host) => {
    if (room.round && room.round.phase !== 'result') throw new Refused('wrongPhase');
    if (!room.bench && room.roster.seats.length < LEAST_PLAYERS[room.mode]) throw new Refused('needPlayers');
    spendEffort(room.bench ?? host);
    room.startRound();
  }),
  toLobby: fromRoomHost((room) => room.stopRound()),
  allowBrowser: fromRoomHost((room, _host, { allowed }) => {
    if (room.round) throw new Refused('wrongPhase');
    room.allowsBrowser = allowed;
    for (const seat of room.roster.seats) if (!allowed && seat.driver === 'browser') seat.driver = 'program';
  }),

  setUp: onBench((_room, bench, setup) => {
    spendEffort(bench);
    bench.setUp(setup);
  }),
  halt: onBench((room) => room.round?.halt()),
  pace: onBench((_room, bench, pace) => bench.setPace(pace)),
  step: onBench((room) => room.round?.match.step()),
  eraseInk: onBench((room) => room.round?.eraseInk()),
};

const UNSEEN_BY_OTHERS: MessageType[] = ['steer', 'button', 'rejoin', 'calls', 'inspect', 'step'];

const SCHEMAS: { [Type in MessageType]: ZodType<ClientMessages[Type]> } = CLIENT_MESSAGES;

function isMessageType(type: unknown): type is MessageType {
  return typeof type === 'string' && Object.hasOwn(CLIENT_MESSAGES, type);
}

function dispatch<Type extends MessageType>(
  room: GameRoom,
  member: Member,
  type: Type,
  payload: unknown,
): void | Promise<void> {
  const parsed = SCHEMAS[type].safeParse(payload ?? {});
  if (!parsed.success) throw new Refused('badMessage');
  return HANDLERS[type](room, member, parsed.data);
}

/** Handles anything that a client sends. It never throws. */
export async function handleRequest(room: GameRoom, member: Member, type: unknown, payload: unknown): Promise<void> {
  try {
    if (!isMessageType(type)) throw new Refused('badMessage');
    if (room.stage && !room.stage.permits(type, payload)) throw new Refused('notOnStage');
    await dispatch(room, member, type, payload);
    if (!UNSEEN_BY_OTHERS.includes(type)) room.changed();
  } catch (error) {
    if (!(error instanceof Refused)) room.services.log(`A request failed: ${error}`);
    const reason = error instanceof Refused ? error.reason : 'matchFailed';
    room.services.countRefusal(reason);
    member.connection?.send('refused', { reason });
  }
}
