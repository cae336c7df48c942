// Who is in a class. Each function changes a draft of its record, or declines.
import { CLASS_LIMITS, nickname, type RosterLine, type RosterReport } from '@inktrack/protocol';
import { hashOf } from '../secrets.ts';
import { Declined } from './declined.ts';
import { newKey, newPass, newShortId, opens } from './keys.ts';
import type { ClassRecord, PlayerRecord, PupilRecord } from './records.ts';

export interface Enrolment {
  player: PlayerRecord;
  pupil: PupilRecord;
}

const MINUTE_MS = 60_000;

/** Names that differ only in case, accents or invisible letters are the same, so nobody can pass for another by them. */
const isSame = (a: string, b: string): boolean => names.compare(a.normalize('NFKC'), b.normalize('NFKC')) === 0;
const names = new Intl.Collator('en', { sensitivity: 'base' });

export const enrolments = ({ players }: ClassRecord): Enrolment[] =>
  players.flatMap((player) => player.pupils.map((pupil) => ({ player, pupil })));

export const hasJoined = ({ pupils }: PlayerRecord): boolean => pupils.some((pupil) => pupil.hasJoined);

const pupilNamed = (record: ClassRecord, name: string): Enrolment | undefined =>
  enrolments(record).find(({ pupil }) => isSame(pupil.name, name));
const playerNamed = ({ players }: ClassRecord, name: string): PlayerRecord | undefined =>
  players.find((player) => isSame(player.name, name));

export function pupilWithId(record: ClassRecord, id: string): Enrolment {
  const found = enrolments(record).find(({ pupil }) => pupil.id === id);
  if (!found) throw new Declined('noSuchPupil');
  return found;
}

export function playerWithId({ players }: ClassRecord, id: string): PlayerRecord {
  const found = players.find((player) => player.id === id);
  if (!found) throw new Declined('noSuchPupil');
  return found;
}

function tidyName(typed: string): string {
  const name = nickname.safeParse(typed).data;
  if (name === undefined) throw new Declined('badName');
  return name;
}

function addPlayer(record: ClassRecord, name: string, isTeam: boolean): PlayerRecord {
  if (playerNamed(record, name)) throw new Declined(isTeam ? 'teamTaken' : 'pupilTaken', name);
  const player = { id: newShortId(), name, isTeam, pupils: [], invitation: null, handIn: null };
  record.players.push(player);
  return player;
}

function addPupil(record: ClassRecord, player: PlayerRecord, name: string): Enrolment {
  if (enrolments(record).length >= CLASS_LIMITS.pupils) throw new Declined('classFull');
  if (player.pupils.length >= CLASS_LIMITS.teamSize) throw new Declined('teamFull', player.name);
  const pupil = { id: newShortId(), name, hasJoined: false, keyHash: null, recovery: null };
  player.pupils.push(pupil);
  return { player, pupil };
}

/** Gives the pupil a new key. Whichever device had the old one is signed out. */
function admit(record: ClassRecord, pupil: PupilRecord): { key: string; pupilName: string } {
  const key = newKey(record.id);
  Object.assign(pupil, { hasJoined: true, keyHash: hashOf(key), recovery: null });
  return { key, pupilName: pupil.name };
}

export interface JoinRequest {
  name: string;
  /** The name of a new team. */
  team?: string;
  /** An invitation from a team. */
  pass?: string;
}

/** A team's code is its members' alone, so once one has joined, the others need an invitation from them. */
export function join(record: ClassRecord, { name: typed, team, pass }: JoinRequest): ReturnType<typeof admit> {
  if (record.isLocked) throw new Declined('classLocked');
  const name = tidyName(typed);
  const listed = pupilNamed(record, name);
  if (listed?.pupil.hasJoined) throw new Declined('pupilTaken');
  const inviting = pass && record.players.find(({ invitation }) => opens(invitation, record.id, pass));
  if (pass && !inviting) throw new Declined('wrongPass');

  if (listed && (listed.player.isTeam ? !inviting || inviting === listed.player : !inviting && team === undefined)) {
    if (hasJoined(listed.player) && !inviting) throw new Declined('needsTeamPass', listed.player.name);
    return admit(record, listed.pupil);
  }
  if (listed) removePupil(record, listed.pupil.id);
  const player = inviting || addPlayer(record, team === undefined ? name : tidyName(team), team !== undefined);
  return admit(record, addPupil(record, player, listed?.pupil.name ?? name).pupil);
}

export function recover(record: ClassRecord, typed: string): ReturnType<typeof admit> {
  const found = enrolments(record).find(({ pupil }) => opens(pupil.recovery, record.id, typed));
  if (!found) throw new Declined('wrongPass');
  return admit(record, found.pupil);
}

export function issueRecovery(record: ClassRecord, pupilId: string): string {
  const { code, pass } = newPass(record.id, CLASS_LIMITS.recoveryDays * 24 * 60 * MINUTE_MS);
  pupilWithId(record, pupilId).pupil.recovery = pass;
  return code;
}

export function issueInvitation(record: ClassRecord, playerId: string): string {
  const player = playerWithId(record, playerId);
  if (!player.isTeam) throw new Declined('noTeam');
  const { code, pass } = newPass(record.id, CLASS_LIMITS.invitationMinutes * MINUTE_MS);
  player.invitation = pass;
  return code;
}

export function addRoster(record: ClassRecord, lines: RosterLine[]): RosterReport {
  const report: RosterReport = { added: [], known: [] };
  for (const { name, team } of lines) {
    if (pupilNamed(record, name)) {
      report.known.push(name);
      continue;
    }
    const known = team === null ? undefined : playerNamed(record, team);
    addPupil(record, known?.isTeam ? known : addPlayer(record, team ?? name, team !== null), name);
    report.added.push({ name, team });
  }
  return report;
}

export function renamePlayer(record: ClassRecord, id: string, typed: string): PlayerRecord {
  const [player, name] = [playerWithId(record, id), tidyName(typed)];
  if (!player.isTeam) return renamePupil(record, player.pupils[0].id, name);
  if ((playerNamed(record, name) ?? player) !== player) throw new Declined('teamTaken', name);
  player.name = name;
  return player;
}

export function renamePupil(record: ClassRecord, id: string, typed: string): PlayerRecord {
  const [{ player, pupil }, name] = [pupilWithId(record, id), tidyName(typed)];
  const isTaken = (pupilNamed(record, name)?.pupil ?? pupil) !== pupil;
  if (isTaken || (!player.isTeam && (playerNamed(record, name) ?? player) !== player)) throw new Declined('pupilTaken');
  pupil.name = name;
  if (!player.isTeam) player.name = name;
  return player;
}

/** A team goes with its last member. Its invitation ends, since the one who leaves may know it. */
export function removePupil(record: ClassRecord, id: string): PlayerRecord {
  const { player, pupil } = pupilWithId(record, id);
  player.pupils.splice(player.pupils.indexOf(pupil), 1);
  if (pupil.hasJoined) player.invitation = null;
  if (player.pupils.length === 0) record.players.splice(record.players.indexOf(player), 1);
  return player;
}
