// Who may ask what of a meet.
import { MEET_MESSAGES, type MeetMessages } from '@inktrack/protocol';
import type { ZodType } from 'zod';
import type { Meet } from './meet.ts';
import { Declined, type Person } from './person.ts';
import { addTeam, chooseSeason, deleteMeet, newCode, removeTeam, renameTeam } from './referee-requests.ts';
import { callScrimmage, endScrimmage, rule, startRound } from './rounds.ts';
import type { Team } from './team.ts';
import { type AtTable, changeTeam, chooseRobot, edit, launch, runTrials, savePosition } from './team-requests.ts';
import { isInScrimmage, mayRule } from './views.ts';

type MessageType = keyof MeetMessages;
type Handler<Message> = (meet: Meet, person: Person, message: Message) => unknown;
type TableHandler<Message> = (at: AtTable, message: Message) => unknown;

const MOST_WAITING = 30;
/** These change nothing that is stored, and must not wait behind what does. */
const AT_ONCE: MessageType[] = ['point', 'button', 'rejoin'];
const LIGHT: MessageType[] = ['handle', 'edit', 'rule', 'rejoin', 'askControl', 'giveControl'];

function teamCalled(meet: Meet, id: string): Team {
  const team = meet.teams.find((each) => each.id === id);
  if (!team) throw new Declined('badMessage');
  return team;
}

const byReferee =
  <Message>(handle: Handler<Message>): Handler<Message> =>
  (meet, person, message) => {
    if (person.role !== 'referee') throw new Declined('refereeOnly');
    return handle(meet, person, message);
  };

const byMember =
  <Message>(handle: TableHandler<Message>): Handler<Message> =>
  (meet, person, message) => {
    if (!person.team) throw new Declined('teamOnly');
    return handle({ meet, person, team: person.team }, message);
  };

const inControl = <Message>(handle: TableHandler<Message>): Handler<Message> =>
  byMember((at, message) => {
    if (at.team.control !== at.person) throw new Declined('notInControl');
    return handle(at, message);
  });

/** A referee acts on the table that they look at, and a member on their own. */
const atTable =
  <Message>(handle: TableHandler<Message>): Handler<Message> =>
  (meet, person, message) => {
    const team = person.role === 'referee' ? person.looksAt : person.team;
    if (!team) throw new Declined('teamOnly');
    return handle({ meet, person, team }, message);
  };

/** A referee starts and hurries a scrimmage from any table. */
const overClock = (handle: (meet: Meet, teams: Team[]) => unknown): Handler<unknown> =>
  atTable(({ meet, person, team }) => {
    const isReferee = person.role === 'referee';
    if (!isReferee && isInScrimmage(meet, team)) throw new Declined('inScrimmage');
    if (!isReferee && team.control !== person) throw new Declined('notInControl');
    return handle(meet, meet.scrimmage && isInScrimmage(meet, team) ? meet.scrimmage.teams : [team]);
  });

const HANDLERS: { [Type in MessageType]: Handler<MeetMessages[Type]> } = {
  look: (meet, person, { team }) => meet.look(person, teamCalled(meet, team)),
  rejoin: (_meet, { looksAt, connection }) => connection && looksAt?.table?.audience.restart(connection),

  rename: (meet, person, { name }) => {
    if (person.role === 'spectator') throw new Declined('teamOnly');
    person.name = meet.freeName(name, person.role === 'member' ? person.team : undefined, person);
  },

  point: byMember(({ person, team }, { pointer }) => {
    for (const mate of team.members)
      if (mate !== person && !mate.isBusy) mate.send('pointer', { person: person.id, pointer });
  }),
  edit: byMember(edit),
  askControl: byMember(({ person, team }) => {
    if (!team.control?.connection) team.giveControl(person);
    else if (team.control !== person && !team.askers.includes(person)) team.askers.push(person);
  }),
  giveControl: atTable(({ person, team }, { to }) => {
    if (person.role !== 'referee' && team.control !== person) throw new Declined('notInControl');
    const next = team.members.find(({ id }) => id === to);
    if (to !== null && !next) throw new Declined('badMessage');
    team.giveControl(next);
  }),
  savePosition: byMember(savePosition),
  deletePosition: byMember((at, { name }) =>
    changeTeam(at, (record) => (record.positions = record.positions.filter((each) => each.name !== name))),
  ),

  handle: inControl(({ team }, { handling }) => team.apply({ kind: 'handle', seat: 0, handling })),
  launch: inControl(launch),
  button: inControl(({ team }, change) => (team.phase === 'playing' || !change.down) && team.buttons.change(change)),
  robot: inControl(chooseRobot),
  noise: inControl((at, { noise }) => changeTeam(at, (record) => (record.noise = noise))),
  trials: inControl(runTrials),
  stopTrials: inControl(({ team }) => team.trials?.stop()),

  start: overClock((meet, teams) =>
    startRound(meet, teams, isInScrimmage(meet, teams[0]) ? (meet.scrimmage?.noise ?? null) : teams[0].record.noise),
  ),
  skip: overClock((_meet, teams) => {
    const clock = teams.find(({ phase }) => phase === 'playing')?.clock;
    if (!clock) throw new Declined('wrongPhase');
    clock.isSkipping = true;
  }),
  reset: overClock((meet, [team]) => {
    if (isInScrimmage(meet, team)) throw new Declined('inScrimmage');
    if (team.clock) team.clear();
  }),
  rule: atTable(({ meet, person, team }, { ruling }) => {
    if (!mayRule(meet, person, team)) throw new Declined('refereeOnly');
    return rule(meet, person, team, ruling);
  }),

  sit: byReferee((meet, person, { team: id }) => {
    const team = id === null ? undefined : teamCalled(meet, id);
    meet.seat(person, team);
    if (team && person.looksAt !== team) meet.look(person, team);
  }),
  addTeam: byReferee((meet, _person, { name }) => addTeam(meet, name)),
  renameTeam: byReferee((meet, _person, { team, name }) => renameTeam(meet, teamCalled(meet, team), name)),
  removeTeam: byReferee((meet, _person, { team }) => removeTeam(meet, teamCalled(meet, team))),
  newCode: byReferee((meet, _person, { team }) => newCode(meet, teamCalled(meet, team))),
  season: byReferee(chooseSeason),
  call: byReferee((meet, person, { teams: ids, noise }) => {
    const teams = [...new Set(ids)].map((id) => teamCalled(meet, id));
    callScrimmage(meet, teams, noise);
    if (!teams.some((team) => team === person.looksAt)) meet.look(person, teams[0]);
  }),
  dismiss: byReferee(endScrimmage),
  dropResult: byReferee((meet, _person, { team, round }) =>
    changeTeam(
      { meet, team: teamCalled(meet, team) },
      (record) => (record.results = record.results.filter((each) => each.round !== round)),
    ),
  ),
  deleteMeet: byReferee(deleteMeet),
};

const SCHEMAS: { [Type in MessageType]: ZodType<MeetMessages[Type]> } = MEET_MESSAGES;

const isMessageType = (type: unknown): type is MessageType => typeof type === 'string' && Object.hasOwn(SCHEMAS, type);

async function dispatch<Type extends MessageType>(
  meet: Meet,
  person: Person,
  type: Type,
  payload: unknown,
): Promise<void> {
  const parsed = SCHEMAS[type].safeParse(payload ?? {});
  if (!parsed.success) throw new Declined('badMessage');
  const isFree = type === 'point' || type === 'button';
  const allowance = LIGHT.includes(type) ? person.handiwork : person.effort;
  if (!isFree && (person.waiting >= MOST_WAITING || !allowance.spend())) throw new Declined('tooFast');
  // Someone who has been sent away meanwhile has no say, but an edit from one who has only left still counts.
  const handle = (): unknown => !meet.isClosed && !person.isSentAway && HANDLERS[type](meet, person, parsed.data);
  if (AT_ONCE.includes(type)) return void handle();
  person.waiting++;
  await meet.inTurn(async () => {
    try {
      await handle();
    } finally {
      person.waiting--;
      meet.attend();
    }
  });
}

/** Handles anything that a page sends. It never throws. */
export async function handleMeetRequest(meet: Meet, person: Person, type: unknown, payload: unknown): Promise<void> {
  try {
    if (!isMessageType(type)) throw new Declined('badMessage');
    await dispatch(meet, person, type, payload);
  } catch (error) {
    if (!(error instanceof Declined)) meet.services.log(`A request failed: ${error}`);
    const reason = error instanceof Declined ? error.reason : 'matchFailed';
    meet.services.countRefusal(reason);
    person.send('refused', { reason });
  }
}
