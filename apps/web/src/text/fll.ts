// The words of the meet pages. They load with those pages, and so are not part of `text`.

import { type Inspected, LIMITS, type Start } from '@inktrack/formats';
import {
  MEET_LIMITS,
  type MeetRefusal,
  type Noise,
  type TablePhase,
  type TableRefusal,
  type TeamView,
} from '@inktrack/protocol';
import { isolated } from './isolated.ts';
import { nameList } from './phrases.ts';
import { problems } from './problems.ts';

export type MeetProblem =
  | MeetRefusal
  | 'offline'
  | 'removed'
  | 'deleted'
  | 'openedElsewhere'
  | 'flooding'
  | 'badPassword'
  | 'needsPassword'
  | 'needsKey'
  | 'longTeamName';

const someone = (name: string | undefined): string => (name ? isolated(name) : 'A team-mate');

const meetProblems: Record<MeetProblem, string> = {
  ...problems,
  noSuchMeet: 'There is no team or meet with this code or link. Check the letters, or ask your coach for a new one.',
  refereeOnly: 'Only a referee can do that.',
  teamOnly: 'Only the team at this table can do that.',
  notInControl: 'Only the one who has the robot can do that. Ask for it under the table.',
  inScrimmage: 'That cannot be done during a scrimmage round.',
  roundUnderWay: 'A table is in the middle of a round. Let it finish, confirm it if it counts, and try again.',
  tooManyRulings: `A round can have ${MEET_LIMITS.rulings} corrections and pauses, and no more.`,
  tooManyTeams: `A meet has at most ${MEET_LIMITS.teams} teams.`,
  tooManyPositions: `A team keeps ${MEET_LIMITS.positions} positions. Delete an old one first.`,
  notSaved: 'The server could not save that. Its disk may be full: its log says why.',
  wrongPhase: 'That cannot be done at this point of a round. Finish the round first.',
  nameTaken: 'Two teams cannot have the same name.',
  badName: 'Every name needs a letter or a digit in it.',
  roomFull: 'There is no place left here. Try again when someone has gone.',
  removed: 'This link no longer works. A referee changed the team’s code, or deleted the team or the meet.',
  deleted: 'The meet is deleted, with its programs and replays.',
  openedElsewhere: 'You opened this meet in another tab or window, so this one has stopped.',
  badPassword: problems.wrongPassword,
  needsPassword: 'This server needs its password to make a table. Ask whoever runs it.',
  needsKey: 'This browser does not have the referees’ key. Ask a referee for their link, under Invite.',
  longTeamName: 'A team’s name has at most 30 letters. Put each team on a line of its own.',
};

const PHASES: Record<TablePhase, string> = {
  ready: 'getting ready',
  countdown: 'starting',
  playing: 'playing',
  paused: 'paused',
  review: 'to be checked',
  confirmed: 'confirmed',
};

export const fll = {
  problems: meetProblems,
  delete: 'Delete',
  reconnecting: 'The connection dropped. Reconnecting…',
  reconnectingWithWork: 'The connection dropped. Reconnecting… What you type is kept on this computer.',
  roundLost: 'The round was ended while the connection was down. The server may have been restarted.',
  noTeams: 'This meet has no teams. A referee can add one.',
  tables: 'Tables',
  phaseOf({ phase, inScrimmage, isArmed }: TeamView): string {
    if (!inScrimmage) return phase === 'ready' ? 'practice' : `practice, ${PHASES[phase]}`;
    return phase === 'ready' && isArmed ? '✓ ready' : PHASES[phase];
  },
  tabs: { program: 'Program', robot: 'Robot', trials: 'Test', score: 'Score', ranking: 'Ranking', desk: 'Meet' },

  setup: {
    hint: 'Each team gets a table, one shared program and a code to join by. You are the referee.',
    name: 'Name of the meet',
    teams: 'Teams, one on each line',
    create: 'Create the meet',
    laying: 'Setting up your table…',
    practiceName: (day: Date) => `Practice on ${day.toLocaleDateString('en', { day: 'numeric', month: 'long' })}`,
    ownTeam: 'My team',
    firstNickname: 'Captain',
  },
  door: { joinTeam: (team: string) => `Join ${isolated(team)}`, joinReferees: 'Join as a referee' },
  people: {
    title: 'Who is here',
    referee: 'referee',
    hasRobot: 'has the robot',
    inFile: (path: string) => `in ${isolated(path)}`,
    atTable: 'at the table',
    rename: 'Change your nickname',
    renameDone: 'Use this nickname',
  },
  invite: {
    open: 'Invite',
    title: 'Invite others',
    forTeam: (team: string, address: string) => `To join ${isolated(team)}, open ${address} and type this code:`,
    teamLink: 'The team’s link',
    spectators: 'Link for spectators',
    spectatorsHint: 'For a projector, or for families. It shows the tables and the scores, and no program.',
    referees: 'Link for referees',
    refereesHint: 'Whoever has it can change scores and delete the meet. Keep a copy: it is your way back in.',
  },

  table: {
    title: 'The table',
    theRobot: 'the robot',
    move: (name: string) => `Move ${isolated(name)}: drag, or use the arrow keys`,
    turn: (name: string) => `Turn ${isolated(name)}: drag, or use the arrow keys`,
    standings: {
      launchArea: '✓ In the launch area',
      home: '! In home, but not all in a launch area',
      outside: '✗ Outside home',
    },
    cameras: { top: 'From above', orbit: 'From the side' },
  },
  board: {
    timeLeft: 'Time left',
    score: 'Score',
    tokens: 'Tokens',
    tokensLeft: (left: number, all: number) => `${left} of ${all} tokens left`,
    inspection: 'Inspection',
    inspected: ({ passes, fits }: Inspected) => (passes ? '✓ Passed' : fits ? '✗ Too tall' : '✗ Too large'),
    size: (size: number[]) => `It measures ${size.map(Math.round).join(' × ')} mm.`,
    noise: 'Noise',
    noiseOn: 'On',
    soundOn: 'Sound on',
    soundOff: 'Sound off',
  },
  signs: {
    paused: 'Paused',
    skipping: 'Hurrying to the buzzer…',
    buzzerCheck: 'Time’s up! Check the score, then confirm it.',
    buzzerWait: 'Time’s up! The referee is checking the score.',
    confirmed: (score: number) => `Final score: ${score}`,
    called: (round: number) => `Round ${round}: get ready. The referee starts the clock.`,
  },
  declined: {
    outsideLaunchArea: 'No launch: the robot and its load must be all inside a launch area. Move it, and try again.',
    robotNotHome: 'The robot is not in home. Wait for it, or fetch it.',
    thingNotHome: 'That is not in home, so you may not touch it.',
    placeNotHome: 'You can only put things down in home.',
    otherHome: 'In this season, nothing may be carried to the other home.',
    blocked: 'There is no room for that. Move the robot, or what is in the way.',
    attachmentsClash: 'Those attachments cannot be on together.',
    noSuchLine: 'The score sheet has no such line or value.',
    notNow: 'That cannot be done just now.',
  } satisfies Record<TableRefusal, string>,
  control: {
    mine: 'You have the robot.',
    firstSteps: 'Drag it into place, aim it with the blue knob, then launch.',
    stranded: 'It has stopped outside home. Fetch it to launch again.',
    other: (name: string) => `${isolated(name)} has the robot, so only they can move and launch it.`,
    away: (name: string) => `${isolated(name)} had the robot, but is not here.`,
    nobody: 'Nobody has the robot. Take it to move and launch it.',
    take: 'Take the robot',
    ask: 'Ask for the robot',
    asked: 'You have asked',
    handOver: 'Hand it to…',
    giveToAsker: (name: string) => `${isolated(name)} asks: hand it over`,
  },
  round: {
    program: 'File to launch',
    launch: 'Launch',
    arm: 'Launch at the start',
    disarm: (entry: string) => `✓ ${isolated(entry)} will launch. Cancel`,
    fetch: 'Fetch (free)',
    fetchForToken: 'Fetch (costs a token)',
    start: 'Start the clock',
    startAll: 'Start the round',
    pause: 'Pause',
    resume: 'Resume',
    skip: 'Skip to buzzer',
    restart: 'Start again',
    restartCheck: 'End this round, and set the table up for a new one?',
    confirm: 'Confirm the score',
    next: 'Next round',
    replay: 'Watch the replay',
  },
  home: {
    title: 'In home',
    place: 'Place',
    parts: { x: 'x, in mm from the middle', y: 'y, in mm from the middle', heading: 'Heading, in degrees clockwise' },
    shortParts: { x: 'x', y: 'y', heading: '↻' },
    snap: 'Snap',
    snapHint: 'Dragging snaps to 10 mm, to 5 degrees, and against walls',
    positions: 'Saved positions',
    goTo: 'Go to…',
    save: 'Save…',
    saveHint: 'A position keeps where the robot stands and what it wears, for the whole team.',
    positionName: 'Name of this position',
    suggestion(taken: string[]): string {
      let number = 1;
      while (taken.includes(`Run ${number}`)) number++;
      return `Run ${number}`;
    },
    saveHere: 'Save this position',
    described: ({ x, y, heading }: Start, worn: string[]) =>
      [`x ${Math.round(x)}`, `y ${Math.round(y)}`, `${Math.round(heading)}°`, ...worn.map(isolated)].join(', '),
    forget: (name: string) => `Delete ${isolated(name)}`,
    attach: 'Attach',
    combine: 'Several',
    combineHint: 'Keep the other attachments on when you add one',
    load: (name: string) => `Load ${isolated(name)}`,
    loaded: (name: string) => `✓ ${isolated(name)} loaded`,
    loadHint: 'It moves with the robot until the launch. Drag it away to unload it.',
  },

  project: {
    states: {
      loading: '',
      saved: '✓ Saved for the whole team',
      saving: 'Saving…',
      offline: '! Kept on this computer until the connection is back',
      conflict: '! Not shared yet: choose a version',
      tooLarge: `! Not saved: a project has at most ${LIMITS.programFiles} files and ${LIMITS.programBytes / 1e6} MB`,
    },
    cannotRun: {
      loading: 'The program has not arrived yet. Try again in a moment.',
      offline: problems.offline,
      conflict: 'First choose between the two versions, under Program.',
      tooLarge: problems.programTooLarge,
    },
    needsEyes: 'needs a look',
    consoleEmpty: 'What the program prints appears here, for the whole team.',
    dropKinds: 'A folder, a zip, .py files or a .llsp3 project',
    openCheck: 'This replaces the program for your whole team. Open it?',
    replacedBy: (name: string | undefined, paths: string[]) =>
      `${someone(name)} deleted or replaced ${nameList(paths.length > 3 ? [...paths.slice(0, 2), 'more'] : paths)}.`,
    bringBack: 'Bring it back',
  },
  conflict: {
    title: 'Two versions',
    both: (name: string | undefined, path: string) => `${someone(name)} changed ${isolated(path)} where you did.`,
    keptAsComment: 'Choose one. The other stays in the file as a comment.',
    keptAsCopy: 'Choose one. The other is kept as a second file.',
    keptIfDeleted: 'Choose one. If you choose to delete the file, its text is kept under another name.',
    useMine: 'Use mine',
    useTheirs: (name: string | undefined) => (name ? `Use ${isolated(name)}’s` : 'Use theirs'),
    noLines: '(deleted)',
    noFile: '(the file is deleted)',
    notText: '(this file is not text)',
    heading: (name: string | undefined) => `${name ?? 'A team-mate'} had:`,
  },

  robot: {
    needsControl: 'Only the one who has the robot can do this. Ask for it under the table.',
    betweenRounds: 'This can be done between rounds.',
    sources: {
      standard: 'The standard robot: wheels on A and B, colour sensors on C and D, distance on E, and an arm on F.',
      fitted: 'A robot that was fitted to your program.',
    },
    fromFile: (name: string) => `The robot from ${isolated(name)}.`,
    useStandard: 'Use the standard robot',
    offer: 'Was this program written for your own robot?',
    fitAfterRound: 'End the round and fit my program',
    fitAgain: 'Fit it again',
    download: 'Download this robot, to change it in the robot workshop',
    tooLarge: (name: string) => `${isolated(name)} is too large to be a robot file.`,
    inspectionRule: (mm: number) => `With all its attachments, it must fit in one launch area and under ${mm} mm.`,
  },
  noise: {
    heading: 'Will it work on the day?',
    hint: 'A real robot is never exact. With noise, this one strays a little too. The sizes are estimates.',
    setByReferee: 'In a scrimmage round, the referee chooses the noise.',
    on: 'Add noise',
    tune: 'Change its sizes',
    title: 'How much noise',
    estimates: 'These sizes are estimates for a well-built robot, and none was measured. Tune them to match yours.',
    usual: 'Go back to the usual sizes',
    sizes: {
      placementMm: ['Putting the robot down', 'mm'],
      placementDeg: ['Aiming the robot', '°'],
      wheelPercent: ['Wheel size', '%'],
      slipPercent: ['Wheel slip', '%'],
      backlashDeg: ['Play in the gears', '°'],
      gyroDegPerMinute: ['Gyro drift', '° a minute'],
      gyroPercent: ['Gyro error in a turn', '%'],
      sensorPercent: ['Sensor readings', '%'],
      lightPercent: ['Room light', '%'],
    } satisfies Record<keyof Noise, [label: string, unit: string]>,
  },
  trials: {
    hint: (entry: string) =>
      `How much is luck? This launches ${isolated(entry)} many times from where the robot stands, with different noise each time.`,
    run: (count: number) => `Run ${count} times`,
    presses: (count: number) => (count > 0 ? `Hub buttons to press (${count})` : 'Does your program have a menu?'),
    pressesHint: 'These buttons are pressed for you in every run, one each second.',
    clear: 'Clear',
    progress: 'Runs done',
    stop: 'Stop',
    worst: 'Open the worst run',
    states: {
      running: (done: number, count: number) => `${done} of ${count}`,
      done: (done: number, _: number, entry: string) => `${done} runs of ${isolated(entry)}`,
      stopped: (done: number, count: number) => `Stopped after ${done} of ${count} runs`,
      failed: (done: number) => `Something went wrong on the server after ${done} runs. Try again.`,
    },
  },

  ranking: {
    rank: '#',
    team: 'Team',
    bests: ['Best', '2nd', '3rd'],
    rest: 'Others',
    replay: (team: string, round: number, score: number) =>
      `${score} points: watch round ${round} of ${isolated(team)}`,
    drop: (team: string, round: number) => `Drop round ${round} of ${isolated(team)}`,
    dropCheck: (team: string, round: number, score: number) =>
      `Drop the ${score} points that ${isolated(team)} got in round ${round}? This cannot be undone.`,
  },
  desk: {
    delete: 'Delete this meet',
    deleteCheck: (name: string) =>
      `Delete ${isolated(name)}, with every team’s program, results and replays? This cannot be undone.`,
  },
  scrimmage: {
    title: 'Scrimmage',
    hint: 'Teams play at the same time, each on its own table. Confirmed rounds count for the ranking.',
    call: 'Call the teams',
    callNext: 'Call the next round',
    callCheck: (teams: string[]) => `This ends the practice round of ${nameList(teams)}. Call the teams?`,
    backToPractice: 'Back to practice',
    dismiss: 'Call this round off',
    dismissCheck: 'Call this round off? Tables that you have not confirmed will not count.',
    check: (team: string) => `Check ${isolated(team)}`,
    phases: {
      called: (round: number) => `Round ${round} is called. When the teams are ready, start it under the table.`,
      playing: (round: number) => `Round ${round} is on. After the buzzer, confirm each table.`,
      done: (round: number) => `Round ${round} is over.`,
    },
  },
  teams: {
    title: 'Teams',
    present: (names: string[]) => (names.length > 0 ? nameList(names) : 'nobody is here'),
    details: (team: string, code: string) => `${code}: the link and settings of ${isolated(team)}`,
    sit: 'Sit with them',
    stand: 'Leave the team',
    sitHint: 'While you sit with a team, you share its program and its robot',
    name: 'The team’s name',
    newName: 'A new team’s name',
    add: 'Add a team',
    rename: 'Rename',
    newCode: 'New code',
    newCodeCheck: (team: string) =>
      `Give ${isolated(team)} a new code? Everyone who came with the old one is sent away.`,
    remove: 'Remove the team',
    removeCheck: (team: string) => `Remove ${isolated(team)}, with its program and results? This cannot be undone.`,
  },
  season: {
    title: 'Season',
    change: 'Change the season',
    hint: 'Use your own mat, models and score sheet, or go back to ours.',
  },
};
