import { FrameDecoder, MEET_ROOM_TYPE } from '@inktrack/protocol';
import { Client } from 'colyseus.js';
import { until } from './visitor.ts';

export async function post(port, path, body, headers = {}) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  return { status: response.status, ...(await response.json()) };
}

/** A real client of a meet. It keeps the messages of each type in order. */
export class Guest {
  heard = {};
  frames = [];
  closeCode;
  /** Everything that came down its socket, as text. */
  raw = '';

  static async enter(port, door, options = {}) {
    const guest = new Guest(
      await new Client(`http://127.0.0.1:${port}`).joinOrCreate(MEET_ROOM_TYPE, { door, ...options }),
    );
    await until(() => guest.view && (guest.view.teams.length === 0 || guest.table?.state));
    return guest;
  }

  /** Makes a meet, and enters it as its referee. */
  static async found(port, teams, options = {}) {
    const { key } = await post(port, '/api/meets', { name: 'Friday club', teams });
    return Object.assign(await Guest.enter(port, key, { name: 'Ref', ...options }), { key });
  }

  constructor(room) {
    const decoder = new FrameDecoder();
    this.room = room;
    room.connection.transport.ws.on('message', (data) => (this.raw += Buffer.from(data).toString('latin1')));
    room.onMessage('frame', (bytes) => this.frames.push(decoder.decode(bytes)));
    room.onMessage('*', (type, message) => (this.heard[type] = [...this.all(type), message]));
    room.onLeave((code) => (this.closeCode = code));
  }

  all(type) {
    return this.heard[type] ?? [];
  }

  last(type) {
    return this.all(type).at(-1);
  }

  get view() {
    return this.last('view');
  }

  get table() {
    return this.view.table;
  }

  send(type, message = {}) {
    this.room.send(type, message);
  }

  /** Sends a message, and returns the next one of the type that answers it. */
  async ask(type, message, answer) {
    const before = this.all(answer).length;
    this.send(type, message);
    await until(() => this.all(answer).length > before);
    return this.all(answer)[before];
  }

  async refusalOf(type, message) {
    return (await this.ask(type, message, 'refused')).reason;
  }

  /** Changes files of the team's project. */
  write(files, entry = 'main.py') {
    const base = Math.max(this.last('project').revision, this.last('edited')?.revision ?? 0);
    return this.ask('edit', { base, entry, files }, 'edited');
  }

  reach(phase) {
    return until(() => this.table.phase === phase);
  }
}
