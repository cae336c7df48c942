// Making a meet, and finding the one behind a key, a code or an id.
import { randomBytes } from 'node:crypto';
import { type MeetDoor, tidyCode } from '@inktrack/protocol';
import { AllowanceByAddress } from '../allowance.ts';
import { hashOf, randomId } from '../secrets.ts';
import type { MeetStore } from '../storage/meets.ts';
import { Declined } from './person.ts';
import type { MeetRecord } from './record.ts';
import { newTeamRecord } from './referee-requests.ts';

const MOST_MEETS = 5000;
const FIRST_TEAM = 'Our team';

export class Doors {
  /** Only wrong team codes count, since nothing else can be guessed. */
  private readonly guesses = new AllowanceByAddress(60, 1 / 10);
  /** An address that has guessed too often still gets through the doors that it has used before. */
  private readonly familiar = new Set<string>();

  constructor(private readonly store: MeetStore) {}

  async found(name: string, teamNames: string[]): Promise<MeetDoor> {
    if (new Set(teamNames.map((each) => each.toLowerCase())).size < teamNames.length) throw new Declined('nameTaken');
    if ((await this.store.count()) >= MOST_MEETS) throw new Declined('serverFull');
    const key = randomBytes(16).toString('hex');
    const teams = await Promise.all(
      (teamNames.length > 0 ? teamNames : [FIRST_TEAM]).map((each) => newTeamRecord(this.store, each)),
    );
    const record: MeetRecord = {
      version: 1,
      id: randomId(),
      name,
      keyHash: hashOf(key),
      refereeDevices: [],
      rounds: 0,
      teams,
    };
    await this.store.save(record.id, record);
    return { id: record.id, name, role: 'referee', key };
  }

  async open(address: string, typed: string): Promise<{ door: MeetDoor; record: MeetRecord; code: string }> {
    const [code, hex] = [tidyCode(typed), typed.trim().toLowerCase()];
    const isLong = /^[0-9a-f]{20,}$/.test(hex);
    const isGuess = !isLong && !this.familiar.has(`${address} ${code}`);
    // Paid before the answer is known, or many guesses at once would all get through.
    if (isGuess && !this.guesses.spend(address)) throw new Declined('tooFast');
    const behind = await this.store.idBehind(isLong ? hashOf(hex) : code);
    const record = behind || isLong ? await this.store.find(behind ?? hex) : undefined;
    if (!record) throw new Declined('noSuchMeet');
    if (record.version > 1) throw new Error('it was stored by a newer Inktrack');
    if (isGuess) this.recognise(address, code);
    const team = isLong ? undefined : record.teams.find((each) => each.code === code)?.name;
    const role = behind ? (isLong ? 'referee' : 'member') : 'spectator';
    return { door: { id: record.id, name: record.name, role, team }, record, code };
  }

  private recognise(address: string, code: string): void {
    this.guesses.spend(address, -1);
    if (this.familiar.size > 10 * MOST_MEETS) this.familiar.clear();
    this.familiar.add(`${address} ${code}`);
  }
}
