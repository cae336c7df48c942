import { FrameDecoder, ROOM_TYPE } from '@inktrack/protocol';
import { Client } from 'colyseus.js';
import { vi } from 'vitest';

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

/** A real client that keeps all that it is sent. */
export class Visitor {
  welcome;
  closeCode;
  frames = [];
  printouts = [];
  refusals = [];
  checks = [];
  arenaChecks = [];
  robotRejections = [];
  inspections = [];
  answers = [];
  order;
  robot;
  hub;
  /** Everything that came down its socket, as text. */
  raw = '';

  /** Creates a room, or joins the one with this code. */
  static async enter(port, code, options = {}) {
    const client = new Client(`http://127.0.0.1:${port}`);
    const visitor = new Visitor(await (code ? client.joinById(code, options) : client.create(ROOM_TYPE, options)));
    await until(() => visitor.welcome && visitor.room.state?.phase);
    return visitor;
  }

  constructor(room) {
    const decoder = new FrameDecoder();
    this.room = room;
    this.socket.on('message', (data) => (this.raw += Buffer.from(data).toString('latin1')));
    room.onMessage('welcome', (welcome) => (this.welcome = welcome));
    room.onMessage('frame', (bytes) => this.frames.push(decoder.decode(bytes)));
    room.onMessage('printout', (printout) => this.printouts.push(printout));
    room.onMessage('refused', ({ reason }) => this.refusals.push(reason));
    room.onMessage('checked', ({ error, robot }) => {
      this.checks.push(error);
      this.robot = robot;
    });
    room.onMessage('arenaChecked', ({ error }) => this.arenaChecks.push(error));
    room.onMessage('robotRejected', ({ error }) => this.robotRejections.push(error));
    room.onMessage('hub', ({ view }) => (this.hub = view));
    room.onMessage('cleared', () => (this.hub = null));
    room.onMessage('inspection', (inspection) => this.inspections.push(inspection));
    room.onMessage('runHere', (order) => (this.order = order));
    room.onMessage('answers', ({ answers }) => this.answers.push(answers));
    room.onLeave((code) => (this.closeCode = code));
  }

  get socket() {
    return this.room.connection.transport.ws;
  }

  get code() {
    return this.welcome.code;
  }

  get view() {
    return this.room.state.toJSON();
  }

  get tick() {
    return this.frames.at(-1)?.tick ?? -1;
  }

  send(type, message = {}) {
    this.room.send(type, message);
  }

  /** Sends a program, and returns its syntax error or null. */
  submit(source, fileName = 'main.py') {
    return this.submitProject({ program: { entry: fileName, files: { [fileName]: source } } });
  }

  async submitProject(message) {
    const before = this.checks.length;
    this.send('program', message);
    await until(() => this.checks.length > before);
    return this.checks.at(-1);
  }

  /** Returns why it was not taken, or null. */
  async bringArena(arena, name = 'mine.json') {
    const before = this.arenaChecks.length;
    this.send('bringArena', { name, text: typeof arena === 'string' ? arena : JSON.stringify(arena) });
    await until(() => this.arenaChecks.length > before);
    return this.arenaChecks.at(-1);
  }

  /** Sends a message that must be refused, and returns the reason. */
  async refusalOf(type, message) {
    const before = this.refusals.length;
    this.send(type, message);
    await until(() => this.refusals.length > before);
    return this.refusals.at(-1);
  }
}
