import { LIMITS } from '@inktrack/formats';
import { CloseCode, type Refusal, type ServerMessages } from '@inktrack/protocol';
import { type Client, getMessageBytes, Protocol } from 'colyseus';
import { Allowance } from '../allowance.ts';
import type { Connection, Services } from '../room/services.ts';

/** A whole project, with its paths and its robot. */
export const LARGEST_MESSAGE_BYTES =
  LIMITS.programBytes + LIMITS.programFiles * 2 * LIMITS.pathBytes + LIMITS.broughtRobotBytes;
const BYTES_PER_SECOND = 500_000;
/** A long message that is refused tries the server's patience as much as several short ones. */
const REFUSED = { bytesPerMessage: 4000, mostMessages: 100 };

let lastPacked: { type: string; bytes: Uint8Array; message: Uint8Array } | undefined;

/** A frame goes to a whole room in a row, and `sendBytes` would pack it afresh for each client. */
function packed(type: string, bytes: Uint8Array): Uint8Array {
  if (lastPacked?.bytes !== bytes || lastPacked.type !== type)
    lastPacked = { type, bytes, message: getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, type, undefined, bytes) };
  return lastPacked.message;
}

/** A Colyseus client, as a room's connection. */
export class Socket<Messages = ServerMessages> implements Connection<Messages> {
  private readonly messages = new Allowance(LIMITS.messagesPerSecond, LIMITS.messagesPerSecond);
  private readonly bytes = new Allowance(3 * LARGEST_MESSAGE_BYTES, BYTES_PER_SECOND);
  private readonly warnings = new Allowance(1, 1);
  private readonly patience = new Allowance(5 * LIMITS.messagesPerSecond, 10);

  constructor(
    private readonly client: Client,
    private readonly services: Pick<Services, 'countRefusal'>,
  ) {}

  send<Type extends keyof Messages & string>(type: Type, message: Messages[Type]): void {
    if (message instanceof Uint8Array) this.client.enqueueRaw(packed(type, message));
    else this.client.send(type, message);
  }

  refuse(reason: Refusal): void {
    this.services.countRefusal(reason);
    this.client.send('refused', { reason });
  }

  backlogBytes(): number {
    return Number(Reflect.get(this.client.ref, 'bufferedAmount'));
  }

  close(code: number): void {
    this.client.leave(code);
  }

  /** Whether a message of this size is within the client's rate. One that keeps exceeding it is sent away. */
  admit(bytes: number): boolean {
    if (this.messages.spend() && this.bytes.spend(bytes)) return true;
    const cost = Math.min(REFUSED.mostMessages, Math.ceil(bytes / REFUSED.bytesPerMessage) || 1);
    if (!this.patience.spend(cost)) this.close(CloseCode.flooding);
    // A page waits for the answer to a program, so a long message always gets one.
    else if (cost > 1 || this.warnings.spend()) this.refuse('tooFast');
    return false;
  }
}
