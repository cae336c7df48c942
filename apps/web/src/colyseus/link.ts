import {
  type ClientMessages,
  CloseCode,
  isRefusal,
  type JoinOptions,
  ROOM_TYPE,
  type RoomView,
  type ServerMessages,
} from '@inktrack/protocol';
import { Client, type Room } from 'colyseus.js';
import { deviceSecret } from '../device.ts';
import type { Problem } from '../text.ts';

const JOIN_TIMEOUT_MS = 15_000;
const FINAL_CLOSES = ['removed', 'openedElsewhere', 'flooding', 'serverStopped'] as const;

export type LinkListener = { [Type in keyof ServerMessages]: (message: ServerMessages[Type]) => void } & {
  view(view: RoomView): void;
  /** Without a reason, the connection simply dropped. */
  closed(reason: Problem | undefined): void;
};

/** One connection to a room. */
export interface Link {
  send<Type extends keyof ClientMessages>(type: Type, message: ClientMessages[Type]): void;
  /** Nothing more is heard from it afterwards. */
  close(): void;
}

export function problemOf(error: unknown): Problem {
  return error instanceof Error && isRefusal(error.message) ? error.message : 'offline';
}

export async function inTime(joining: Promise<Room>): Promise<Room> {
  const room = await Promise.race([joining, new Promise<undefined>((resolve) => setTimeout(resolve, JOIN_TIMEOUT_MS))]);
  if (room) return room;
  joining.then((late) => late.leave()).catch(() => {});
  throw new Error('The server did not answer.');
}

export function hangUp(room: Room): void {
  room.removeAllListeners();
  room.connection.events.onmessage = undefined;
  room.onMessage('*', () => {});
  room.connection.close();
}

/** Joins the room with this code or spectators' id, or creates one. */
export async function openLink(code: string | undefined, options: JoinOptions, listener: LinkListener): Promise<Link> {
  const client = new Client(location.origin);
  const signed = { ...options, device: options.device ?? deviceSecret() };
  const room = await inTime(code ? client.joinById(code, signed) : client.create(ROOM_TYPE, signed));
  for (const type of [
    'welcome',
    'frame',
    'printout',
    'hub',
    'checked',
    'inspection',
    'cleared',
    'runHere',
    'answers',
    'arenaChecked',
    'robotRejected',
    'refused',
  ] as const)
    room.onMessage<never>(type, listener[type]);
  room.onStateChange((state) => listener.view(state.toJSON()));
  room.onLeave((closeCode) => listener.closed(FINAL_CLOSES.find((reason) => CloseCode[reason] === closeCode)));
  return {
    send: (type, message) => room.send(type, message),
    close: () => hangUp(room),
  };
}
