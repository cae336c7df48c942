import { CloseCode } from '@inktrack/protocol';
import { type Client, ClientState, Room } from 'colyseus';
import type { Socket } from './socket.ts';

/** Colyseus queues messages without limit for a client that never confirms that it has joined. */
const CONFIRM_MS = 15_000;

/** A room that no client can crash or flood, and that closes only when it chooses to. */
export abstract class GuardedRoom<State extends object = object> extends Room<State> {
  override autoDispose = false;

  override onBeforeShutdown(): void {
    void this.disconnect(CloseCode.serverStopped);
  }

  protected awaitConfirmation(client: Client): void {
    this.clock.setTimeout(() => client.state === ClientState.JOINING && client.leave(), CONFIRM_MS);
  }

  /** Colyseus decodes a message before any hook sees it, and can throw while it does. So the guard goes around that. */
  protected guardDecoding(socketOf: (client: Client) => Pick<Socket, 'admit' | 'refuse'> | undefined): void {
    const decode: (client: Client, bytes: Buffer) => void = Reflect.get(Object(this), '_onMessage');
    Reflect.set(this, '_onMessage', (client: Client, bytes: Buffer) => {
      const socket = socketOf(client);
      try {
        if (socket?.admit(bytes.length)) decode.call(this, client, bytes);
      } catch {
        socket?.refuse('badMessage');
      }
    });
  }
}
