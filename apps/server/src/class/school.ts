import { type Admission, CLASS_CODE_LENGTH, KEY_PREFIX } from '@inktrack/protocol';
import { unlessElsewhere } from '../cluster/elsewhere.ts';
import type { Affiliation } from '../room/services.ts';
import { hashOf, randomCode, randomId } from '../secrets.ts';
import type { ClassStore } from '../storage/classes.ts';
import { causeOf } from '../storage/faults.ts';
import { Classroom } from './classroom.ts';
import { Declined } from './declined.ts';
import { classIdIn, newKey } from './keys.ts';
import type { Premises } from './premises.ts';
import { CLASS_VERSION, type ClassRecord, hostOwner, playerOwner } from './records.ts';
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

/** Undefined if the key is not one of this class's. */
function placeOf(key: string, record: ClassRecord): Pick<Keyholder, 'enrolment'> | undefined {
  const hash = hashOf(key);
  const enrolment = enrolments(record).find(({ pupil }) => pupil.keyHash === hash);
  return enrolment || hash === record.hostKeyHash ? { enrolment } : undefined;
}

/** All of a server's classes. Each is loaded when it is first asked for, and let go when it has long been idle. */
export class School {
  private readonly loaded = new Map<string, Promise<Classroom | undefined>>();
  private readonly leaving = new Map<string, Promise<void>>();
  private readonly gone = new WeakSet<Classroom>();
  private readonly sweeper = setInterval(() => void this.letIdleGo(), IDLE_MS).unref();
  private isClosed = false;

  constructor(readonly premises: Premises) {}

  /** Goes on with the tournaments that were running when the server last stopped, or whose process is gone. */
  async resume(): Promise<void> {
    for (const id of await this.premises.store.classesWithRunningTournaments())
      await this.open(id)
        .catch(unlessElsewhere)
        .catch((error) => this.premises.services.log(`A class cannot be opened: ${causeOf(error)}.`));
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

  /** Throws `Elsewhere` if another process holds the class. */
  async holderOf(key: string | undefined): Promise<Keyholder | undefined> {
    const id = key && classIdIn(key);
    const classroom = id ? await this.open(id) : undefined;
    const place = key && classroom && placeOf(key, classroom.record);
    return place ? { classroom, ...place } : undefined;
  }

  /** Any process can say, since every change is stored before it shows. */
  readonly ownerOf = async (secret: string): Promise<string | undefined> => {
    if (!secret.startsWith(KEY_PREFIX)) return hashOf(secret);
    const id = classIdIn(secret);
    if (!id) return undefined;
    const classroom = await this.loaded.get(id)?.catch(() => undefined);
    if (classroom?.isDeleted) return undefined;
    const record = classroom?.record ?? (await this.premises.store.find(id));
    const place = record && placeOf(secret, record);
    return place && (place.enrolment ? playerOwner(id, place.enrolment.player.id) : hostOwner(id));
  };

  /** A key matters only at its class's workbenches and stage, and those are where the class is. */
  readonly affiliate = async (secret: string | undefined): Promise<Affiliation | undefined> => {
    const holder = await this.holderOf(secret).catch(unlessElsewhere);
    return holder?.enrolment && holder.classroom.affiliationOf(holder.enrolment);
  };

  /** Until that is done, nobody can load it afresh, which would store it again. */
  delete(classroom: Classroom): Promise<void> {
    return classroom.delete().finally(() => this.letGo(classroom));
  }

  async hasMatchOn(): Promise<boolean> {
    return (await this.classrooms()).some(({ hasMatchOn }) => hasMatchOn);
  }

  /** Leaves each class that has no match on to the rest of the cluster. */
  async handOver(): Promise<void> {
    for (const classroom of await this.classrooms()) if (!classroom.hasMatchOn) await this.letGo(classroom);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.sweeper);
    for (const classroom of await this.classrooms()) await this.letGo(classroom);
  }

  /** Throws `Elsewhere` if another process holds it. */
  async open(id: string): Promise<Classroom | undefined> {
    await this.leaving.get(id);
    if (this.isClosed) throw new Declined('restarting');
    const loading = this.loaded.get(id) ?? this.load(id);
    this.loaded.set(id, loading);
    let classroom: Classroom | undefined;
    try {
      classroom = await loading;
    } finally {
      if (!classroom && this.loaded.get(id) === loading) this.loaded.delete(id);
    }
    if (!classroom || classroom.isDeleted) return undefined;
    classroom.usedAtMs = performance.now();
    return classroom.isClosed ? this.open(id) : classroom;
  }

  private async load(id: string): Promise<Classroom | undefined> {
    const { premises } = this;
    // A made-up key must not cost a write.
    if (!(await premises.store.has(id))) return undefined;
    let classroom: Classroom | undefined;
    const claim = await premises.services.claims.take(id, () => classroom && void this.letGo(classroom));
    try {
      classroom = await Classroom.load(premises, id, claim);
    } finally {
      if (!classroom) await claim.release();
    }
    return classroom;
  }

  private async classrooms(): Promise<Classroom[]> {
    const all = await Promise.all([...this.loaded.values()].map((loading) => loading.catch(() => undefined)));
    return all.flatMap((classroom) => classroom ?? []);
  }

  /** Whoever asks for it meanwhile waits for its last change, and then gets it afresh. */
  private letGo(classroom: Classroom): Promise<void> {
    const { id } = classroom;
    if (this.gone.has(classroom)) return this.leaving.get(id) ?? Promise.resolve();
    this.gone.add(classroom);
    this.loaded.delete(id);
    const leaving = classroom.close().finally(() => this.leaving.delete(id));
    this.leaving.set(id, leaving);
    return leaving;
  }

  private async letIdleGo(): Promise<void> {
    for (const classroom of await this.classrooms())
      if (classroom.isQuiet && performance.now() - classroom.usedAtMs >= IDLE_MS) await this.letGo(classroom);
  }
}
