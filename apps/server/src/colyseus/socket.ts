import { LIMITS } from '@inktrack/formats';
import { CloseCode, type ServerMessages } from '@inktrack/protocol';
import type { Client } from 'colyseus';
import { Allowance } from '../allowance.ts';
import type { Connection } from '../room/services.ts';

/** A long message counts as several. */
const BYTES_PER_MESSAGE = 4000;

/** A Colyseus client, as a room's connection. */
export class Socket implements Connection {
  private readonly messages = new Allowance(LIMITS.messagesPerSecond, LIMITS.messagesPerSecond);
  private readonly warnings = new Allowance(1, 1);
  private readonly patience = new Allowance(5 * LIMITS.messagesPerSecond, 10);

  constructor(private readonly client: Client) {}

  send<Type extends keyof ServerMessages>(type: Type, message: ServerMessages[Type]): void {
    if (message instanceof Uint8Array) this.client.sendBytes(type, message);
    else this.client.send(type, message);
  }

  backlogBytes(): number {
    return Number(Reflect.get(this.client.ref, 'bufferedAmount'));
  }

  close(code: number): void {
    this.client.leave(code);
  }

  /** Whether a message of this size is within the client's rate. One that keeps exceeding it is sent away. */
  admit(bytes: number): boolean {
    const cost = Math.ceil(bytes / BYTES_PER_MESSAGE) || 1;
    if (this.messages.spend(cost)) return true;
    if (!this.patience.spend(cost)) this.close(CloseCode.flooding);
    else if (this.warnings.spend()) this.send('refused', { reason: 'tooFast' });
    return false;
  }
}
