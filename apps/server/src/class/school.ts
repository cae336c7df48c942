import { type Admission, CLASS_CODE_LENGTH, KEY_PREFIX, tidyCode } from '@inktrack/protocol';
import type { Affiliation } from '../room/services.ts';
import { hashOf, randomCode, randomId } from '../secrets.ts';
import type { ClassStore } from '../storage/classes.ts';
import { causeOf } from '../storage/faults.ts';
import { Classroom } from './classroom.ts';
import { Declined } from './declined.ts';
import { classIdIn, newKey } from './keys.ts';
import type { Premises } from './premises.ts';
import { CLASS_VERSION, type ClassRecord } from './records.ts';
import { type Enrolment, enrolments } from './register.ts';

/** With more, a guess at a code would find some class too often. */
const MOST_CLASSES = 5000;
const IDLE_MS = 30 * 60_000;

/** Whose a key is. Without an enrolment, it is the host's. */
export interface Keyholder {
  classroom: Classroom;
  enrolment: Enrolment | undefined;
}

/** What a new class starts with. `fill` stores the rest of it. */
export interface Founding
  extends Partial<Pick<ClassRecord, 'code' | 'isLocked' | 'isFrozen' | 'handouts' | 'players'>> {
  name: string;
  fill?(store: ClassStore, classId: string): Promise<void>;
}

/** All of a server's classes. Each is loaded when it is first asked for, and let go when it has long been idle. */
export class School {
  private readonly loaded = new Map<string, Promise<Classroom | undefined>>();
  private readonly sweeper = setInterval(() => void this.letIdleGo(), IDLE_MS).unref();
  private isClosed = false;

  constructor(readonly premises: Premises) {}

  /** Goes on with the tournaments that were running when the server last stopped. */
  async resume(): Promise<void> {
    for (const id of await this.premises.store.classesWithRunningTournaments())
      await this.open(id).catch((error) => this.premises.services.log(`A class cannot be opened: ${causeOf(error)}.`));
  }

  async found({ fill, code, ...given }: Founding): Promise<Admission> {
    const { store } = this.premises;
    if ((await store.count()) >= MOST_CLASSES) throw new Declined('serverFull');
    const id = randomId();
    const key = newKey(id);
    const record: ClassRecord = {
      ...{ version: CLASS_VERSION, isLocked: false, isFrozen: false, players: [] },
      handouts: { starter: null, lesson: null, arena: null },
      ...given,
      id,
      code: await this.freeCode(code),
      hostKeyHash: hashOf(key),
    };
    await store.together(async (within) => {
      await within.save(record);
      await fill?.(within, id);
    });
    return { classId: id, className: record.name, key, pupilName: null };
  }

  async freeCode(wanted = randomCode(CLASS_CODE_LENGTH)): Promise<string> {
    return (await this.premises.store.idOfCode(wanted)) === undefined ? wanted : this.freeCode();
  }

  async withCode(typed: string): Promise<Classroom | undefined> {
    const id = await this.premises.store.idOfCode(tidyCode(typed));
    return id === undefined ? undefined : this.open(id);
  }

  async holderOf(key: string | undefined): Promise<Keyholder | undefined> {
    const id = key && classIdIn(key);
    const classroom = id ? await this.open(id) : undefined;
    if (!key || !classroom) return undefined;
    const hash = hashOf(key);
    const enrolment = enrolments(classroom.record).find(({ pupil }) => pupil.keyHash === hash);
    return enrolment || hash === classroom.record.hostKeyHash ? { classroom, enrolment } : undefined;
  }

  readonly ownerOf = async (secret: string): Promise<string | undefined> => {
    if (!secret.startsWith(KEY_PREFIX)) return hashOf(secret);
    const holder = await this.holderOf(secret);
    return holder?.enrolment ? holder.classroom.ownerOf(holder.enrolment.player.id) : holder?.classroom.owner;
  };

  readonly affiliate = async (secret: string | undefined): Promise<Affiliation | undefined> => {
    const holder = await this.holderOf(secret);
    return holder?.enrolment && holder.classroom.affiliationOf(holder.enrolment);
  };

  /** Until that is done, nobody can load it afresh, which would store it again. */
  delete(classroom: Classroom): Promise<void> {
    return classroom.delete().finally(() => this.loaded.delete(classroom.id));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.sweeper);
    for (const loading of [...this.loaded.values()]) await (await loading.catch(() => undefined))?.close();
  }

  private async open(id: string): Promise<Classroom | undefined> {
    if (this.isClosed) throw new Declined('serverFull');
    const loading = this.loaded.get(id) ?? Classroom.load(this.premises, id);
    this.loaded.set(id, loading);
    let classroom: Classroom | undefined;
    try {
      classroom = await loading;
    } finally {
      if (!classroom && this.loaded.get(id) === loading) this.loaded.delete(id);
    }
    if (classroom) classroom.usedAtMs = performance.now();
    return classroom?.isClosed ? undefined : classroom;
  }

  private async letIdleGo(): Promise<void> {
    for (const [id, loading] of [...this.loaded]) {
      const classroom = await loading.catch(() => undefined);
      if (!classroom?.isQuiet || performance.now() - classroom.usedAtMs < IDLE_MS) continue;
      this.loaded.delete(id);
      await classroom.close();
    }
  }
}
