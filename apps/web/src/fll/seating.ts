import type { MeetView } from '@inktrack/protocol';
import type { MeetSession } from './meet-session.ts';
import { recentMeetAt, rememberMeet } from './remembered.ts';

/** Stands for a team whose id is not known yet. */
export const FIRST_TEAM = '*';

/** Puts a referee back with their team, hands the robot to someone who is alone with it, and notes the way back here. */
export class Seating {
  private step: 'arriving' | 'sitting' | 'settled' = 'arriving';
  private noted = '';

  constructor(
    private readonly session: MeetSession,
    private readonly address: string,
    private readonly door: string,
  ) {}

  arrive(): void {
    this.step = 'arriving';
  }

  follow({ me, name, teams, people, table }: MeetView): void {
    if (!me) return;
    if (this.step === 'arriving') {
      const wanted = recentMeetAt(this.address)?.sitsWith;
      const team = me.isReferee && !me.team && teams.find(({ id }) => wanted === FIRST_TEAM || wanted === id);
      if (team) this.session.sit(team.id);
      this.step = team || me.team ? 'sitting' : 'settled';
    }
    if (this.step === 'sitting') {
      if (!table || table.team !== me.team) return;
      const isAlone = people.every(({ id, team }) => id === me.id || team !== me.team);
      if (isAlone && table.control?.id !== me.id) this.session.send('askControl', {});
      this.step = 'settled';
    }
    const place = me.isReferee
      ? { sitsWith: me.team ?? undefined }
      : { team: teams.find(({ id }) => id === me.team)?.name };
    const recent = { address: this.address, door: this.door, meet: name, name: me.name, ...place };
    if (JSON.stringify(recent) !== this.noted) rememberMeet(recent);
    this.noted = JSON.stringify(recent);
  }
}
