import {
  CloseCode,
  MEET_ROOM_TYPE,
  type MeetMessages,
  type MeetOptions,
  type MeetServerMessages,
} from '@inktrack/protocol';
import { Client } from 'colyseus.js';
import { deviceSecret } from '../device.ts';
import { hangUp, inTime } from './link.ts';

/** A meet is stored, so it outlasts a server that stops. */
const FINAL_CLOSES = ['removed', 'openedElsewhere', 'flooding'] as const;
export type FinalClose = (typeof FINAL_CLOSES)[number];

export type MeetListener = { [Type in keyof MeetServerMessages]: (message: MeetServerMessages[Type]) => void };

/** One connection to a meet. */
export interface MeetLink {
  send<Type extends keyof MeetMessages>(type: Type, message: MeetMessages[Type]): void;
  /** Nothing more is heard from it afterwards. */
  close(): void;
}

/** `onClose` has no reason if the connection simply dropped. */
export async function openMeetLink(
  options: MeetOptions,
  listener: MeetListener,
  onClose: (reason: FinalClose | undefined) => void,
): Promise<MeetLink> {
  const client = new Client(location.origin);
  const room = await inTime(client.joinOrCreate(MEET_ROOM_TYPE, { ...options, device: deviceSecret() }));
  for (const [type, hear] of Object.entries(listener)) room.onMessage<never>(type, hear);
  room.onLeave((closeCode) => onClose(FINAL_CLOSES.find((reason) => CloseCode[reason] === closeCode)));
  return { send: (type, message) => room.send(type, message), close: () => hangUp(room) };
}
