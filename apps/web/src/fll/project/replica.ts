// One person's copy of a team's project, and how it keeps in step with the server's. It knows no page and no clock.
import { isPython, type Program } from '@inktrack/formats';
import type { MeetMessages, ProjectChange } from '@inktrack/protocol';
import { type Clash, isClash, merge, type Version } from './merge.ts';

type Versions = Record<string, Version>;

export interface Conflict {
  path: string;
  /** Who made the other change, if that is known. */
  by: string | undefined;
  mine: Version;
  theirs: Version;
  /** Without them, it is about the whole file. */
  clashes: Clash[] | undefined;
}

/** What the server may not have, with all that it takes to merge it later. */
export interface Unsent {
  files: Versions;
  bases: Versions;
  /** What was on its way. */
  sent: Versions;
  entry: string | undefined;
}

const versionIn = (files: Versions, path: string): Version => (Object.hasOwn(files, path) ? files[path] : null);
const pathsIn = (...all: Versions[]): string[] => [...new Set(all.flatMap((files) => Object.keys(files)))];

function changed(files: Program['files'], versions: Versions): Program['files'] {
  return Object.fromEntries(
    Object.entries({ ...files, ...versions }).flatMap(([path, text]) => (text === null ? [] : [[path, text]])),
  );
}

function freePath(path: string, taken: string[]): string {
  for (let number = 1; ; number++) {
    const numbered = number === 1 ? path : path.replace(/(\.\w+)?$/, `_${number}$&`);
    if (!taken.some((each) => each.toLowerCase() === numbered.toLowerCase())) return numbered;
  }
}

export class Replica {
  /** What this person sees and edits. */
  local: Program;
  private sent: ProjectChange | undefined;
  /** The files in conflict, each with the text that both sides started from. They are not sent. */
  private readonly forks = new Map<string, { base: Version; by: string | undefined }>();

  constructor(
    private revision: number,
    public server: Program,
    unsent?: Unsent,
  ) {
    this.local = server;
    if (!unsent) return;
    this.local = { entry: unsent.entry ?? server.entry, files: changed(server.files, unsent.files) };
    for (const [path, base] of Object.entries(unsent.bases)) {
      // The answer to the last edit may be all that was lost.
      const theirs = versionIn(server.files, path);
      const sent = Object.hasOwn(unsent.sent, path) ? unsent.sent[path] : base;
      const both = merge(base, sent, theirs);
      this.forks.set(path, { base: both.kind === 'clean' && both.text === theirs ? sent : base, by: undefined });
    }
    this.mergeForks();
  }

  get unsent(): Unsent | undefined {
    const { local, server, sent } = this;
    const paths = pathsIn(local.files, server.files).filter(
      (path) => this.differs(path) || Object.hasOwn(sent?.files ?? {}, path),
    );
    if (paths.length === 0 && local.entry === server.entry) return undefined;
    const each = (version: (path: string) => Version): Versions =>
      Object.fromEntries(paths.map((path) => [path, version(path)]));
    return {
      files: each((path) => versionIn(local.files, path)),
      bases: each((path) => this.baseOf(path)),
      sent: sent?.files ?? {},
      entry: local.entry === server.entry ? undefined : local.entry,
    };
  }

  get isWaiting(): boolean {
    return this.sent !== undefined;
  }

  get conflicts(): Conflict[] {
    return [...this.forks].map(([path, { base, by }]) => {
      const [mine, theirs] = [versionIn(this.local.files, path), versionIn(this.server.files, path)];
      const merged = merge(base, mine, theirs);
      const clashes = merged.kind === 'lines' && isPython(path) ? merged.pieces.filter(isClash) : undefined;
      return { path, by, mine, theirs, clashes };
    });
  }

  /** Typing can also end a conflict. */
  edit(program: Program): void {
    this.local = program;
    this.mergeForks();
  }

  /** The edit to send now, unless one is on its way or there is nothing to send. */
  nextEdit(): MeetMessages['edit'] | undefined {
    if (this.sent) return undefined;
    const { local, server } = this;
    const isFree = (path: string): boolean => !this.forks.has(path);
    const entry = isFree(local.entry) ? local.entry : server.entry;
    const paths = pathsIn(local.files, server.files).filter(
      (path) => isFree(path) && this.differs(path) && (path !== entry || Object.hasOwn(local.files, path)),
    );
    if (paths.length === 0 && entry === server.entry) return undefined;
    this.sent = { entry, files: Object.fromEntries(paths.map((path) => [path, versionIn(local.files, path)])) };
    return { base: this.revision, ...this.sent };
  }

  /** The server turned the edit down, so it can be sent again. */
  giveUp(): void {
    this.sent = undefined;
  }

  /** The server has taken this person's own edit. */
  confirm(revision: number, { entry, files }: ProjectChange): void {
    this.revision = revision;
    this.server = { entry, files: changed(this.server.files, files) };
    this.sent = undefined;
  }

  /** Someone else was first, so the server drops any edit that is on its way. */
  hear(revision: number, change: ProjectChange, by: string | undefined): void {
    for (const path of Object.keys(change.files)) this.forks.set(path, { base: this.baseOf(path), by });
    const hasChosen = this.local.entry !== this.server.entry;
    this.confirm(revision, change);
    this.mergeForks(hasChosen ? this.local.entry : change.entry);
  }

  /** What is not chosen stays in the project: lines as comments under `heading`, and a whole file under another name. */
  resolve(path: string, choice: 'mine' | 'theirs', heading: string): void {
    if (!this.forks.has(path)) return;
    const other = choice === 'mine' ? 'theirs' : 'mine';
    const versions = { mine: versionIn(this.local.files, path), theirs: versionIn(this.server.files, path) };
    const merged = merge(this.baseOf(path), versions.mine, versions.theirs);
    const asComments = (lines: string[]): string[] =>
      lines.some((line) => line.trim()) ? [heading, ...lines].map((line) => `# ${line}`) : [];
    this.forks.delete(path);
    if (merged.kind === 'lines' && isPython(path)) {
      const lines = merged.pieces.flatMap((piece) =>
        isClash(piece) ? [...piece[choice], ...asComments(piece[other])] : [piece],
      );
      this.take({ [path]: lines.join('\n') });
    } else {
      const spare = freePath(path, pathsIn(this.local.files, this.server.files));
      this.take({ [path]: versions[choice], [spare]: versions[other] });
    }
  }

  /** Overwrites nothing: a file whose name is in use comes back with a number. */
  restore(files: Program['files']): void {
    for (const [path, text] of Object.entries(files)) {
      if (versionIn(this.local.files, path) === text) continue;
      this.take({ [freePath(path, pathsIn(this.local.files, this.server.files))]: text });
    }
  }

  private differs(path: string): boolean {
    return versionIn(this.local.files, path) !== versionIn(this.server.files, path);
  }

  private baseOf(path: string): Version {
    const fork = this.forks.get(path);
    return fork ? fork.base : versionIn(this.server.files, path);
  }

  private mergeForks(entry?: string): void {
    const clean: [string, Version][] = [];
    for (const [path, { base }] of this.forks) {
      const merged = merge(base, versionIn(this.local.files, path), versionIn(this.server.files, path));
      if (merged.kind !== 'clean') continue;
      clean.push([path, merged.text]);
      this.forks.delete(path);
    }
    if (clean.length > 0 || entry) this.take(Object.fromEntries(clean), entry);
  }

  /** A project always has its entry, even if each of two people deleted the other's. */
  private take(versions: Versions, wanted = this.local.entry): void {
    const { local, server } = this;
    const files = changed(local.files, versions);
    const entry = [wanted, server.entry, local.entry].find((path) => Object.hasOwn(files, path));
    this.local = entry
      ? { entry, files }
      : { entry: server.entry, files: { ...files, [server.entry]: server.files[server.entry] } };
    if (!entry) this.forks.delete(server.entry);
  }
}
