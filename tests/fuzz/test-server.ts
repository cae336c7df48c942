import assert from 'node:assert';
import { InputError } from '@inktrack/formats';
import { startTestServer } from '../../apps/server/src/testing/server.ts';

/** A server limits how many classes, rooms and meets one address makes, so a new one takes over before that. */
const INPUTS_PER_SERVER = 25;

/** A real server on loopback. It is at fault if it logs an error, or answers with a status of 500 or more. */
export class FuzzedServer {
  private running: Awaited<ReturnType<typeof startTestServer>> | undefined;
  private inputs = 0;
  private readonly logged: string[] = [];

  constructor(private readonly inputsPerServer = INPUTS_PER_SERVER) {}

  get url(): string {
    return `http://127.0.0.1:${this.running?.port}`;
  }

  /** Call it before each input. */
  async next(): Promise<void> {
    if (++this.inputs % this.inputsPerServer === 0) await this.close();
    this.running ??= await startTestServer({ workers: 1, log: (line: string) => this.logged.push(line) });
  }

  assertQuiet(): void {
    const lines = this.logged.splice(0);
    assert(lines.length === 0, `The server logged: ${lines.join(' ')}`);
  }

  /** Throws an `InputError` if the request is declined. */
  async ask(path: string, request: RequestInit = {}): Promise<Response> {
    const response = await fetch(this.url + path, request);
    if (response.ok) return response;
    const answer = await response.text();
    this.assertQuiet();
    assert(response.status < 500, `${path} answered ${response.status}: ${answer}`);
    throw new InputError(answer.replaceAll('"', ''));
  }

  async close(): Promise<void> {
    await this.running?.stop();
    this.running = undefined;
    // Stopping cuts short the requests that are under way, which is no fault of the next input.
    this.logged.length = 0;
  }
}
