// The words for classes: their door, the pupils' pages and the teacher's desk.
import { CLASS_LIMITS, type SensorName } from '@inktrack/protocol';
import { isolated } from './isolated.ts';

const count = (amount: number, one: string, many: string): string => `${amount} ${amount === 1 ? one : many}`;

export const classes = {
  nameLabel: 'Name of your class',
  create: 'Create a class',
  createHint: 'A class lasts from week to week. Nobody needs an account.',
  password: 'This server’s password',
  restore: 'Restore a class from a file',
  backAs: (className: string, pupil: string | null) =>
    pupil === null ? `Open ${isolated(className)}` : `${isolated(className)}: continue as ${isolated(pupil)}`,
  back: 'My class',
  whoAreYou: 'Who are you?',
  asTeacher: 'Continue as the teacher',
  notInClass: 'This computer is not in that class. Join with its code, or open the teacher’s link.',
  offline: 'The server cannot be reached. Trying again…',
  badLink: 'This teacher’s link no longer works. It has been replaced, or the class has been deleted.',
  forget: 'Forget it on this computer',

  door: {
    title: (name: string) => `Join ${isolated(name)}`,
    findYourName: 'Find your name',
    how: 'How do you play?',
    ways: { alone: 'Alone', founding: 'Start a team', invited: 'Join a team' },
    teamName: 'Your team’s name',
    teamCode: 'Team code',
    teamCodeHint: 'Ask a team-mate to press “Invite a team-mate”.',
    recover: 'I was here before, on another computer',
    recoveryCode: 'Recovery code',
    recoveryHint: 'Your teacher can give you one.',
    comeBack: 'Come back',
    isNew: 'I am new',
  },

  pupil: {
    hello: (name: string) => `Hello, ${isolated(name)}`,
    inTeam: (team: string, mates: string[]) => `Team ${isolated(team)}: ${mates.map(isolated).join(', ')}`,
    write: 'Write your program',
    lesson: (title: string) => `Lesson: ${title}`,
    invite: 'Invite a team-mate',
    inviteHint: `They choose “Join a team” and type this code. It works for ${CLASS_LIMITS.invitationMinutes} minutes.`,
    signOut: 'Sign out',
    signOutCheck:
      'Sign out? Your work stays in the class, but you will need a recovery code from your teacher to come back.',
    handIn: 'Hand in',
    handedIn: 'What I handed in',
    frozen: 'Your teacher has closed handing in.',
    changed: 'You have changed it since.',
    newStarter: (name: string) => `Your teacher has handed out ${name ? isolated(name) : 'a program'}.`,
    useStarter: 'Use it',
    keepMine: 'Keep mine',
    contestArena: (mode: string) => `Class contest: ${mode}`,
    handedOutArena: (name: string) => `From your teacher: ${name}`,
    myMatchIsOn: 'Your robot is playing now!',
    matchIsOn: 'A match is on.',
    watch: 'Watch',
    takeOver: 'Your program is driving. Press an arrow key or button to take over.',
    noTournaments: 'There has been no tournament yet.',
  },

  states: {
    none: 'Not handed in yet',
    trying: 'Trying it…',
    works: '✓ Handed in, and it runs',
    still: '! Handed in, but the robot stands still',
    fails: '✗ Handed in, but it fails',
  },
  atLine: (line: string) => `line ${line}`,

  desk: {
    code: 'Class code',
    projector: 'Projector',
    backToDesk: 'Back to the desk',
    settings: 'Class settings',
    scan: 'QR code for joining',
    pupils: 'Pupils',
    tally: (here: number, all: number, handedIn: number, failing: number) =>
      `${here} of ${all} here · ${handedIn} handed in${failing > 0 ? ` · ${failing} failing` : ''}`,
    noPupils: 'Nobody has joined yet. Show the code on the projector.',
    columns: { name: 'Name', presence: 'Here?', program: 'Program' },
    presence: { here: '● here', away: '○ away', waiting: '○ not joined' },
    open: (name: string) => `Open ${isolated(name)}`,
    lock: 'Lock joining',
    freeze: 'Freeze hand-ins',
    addList: 'Add a class list',
    allRecovery: 'Recovery codes',
    shows: 'What to show',
    invitation: 'The code for joining',
    keepLink: 'Only this browser can open this desk. Keep the teacher’s link, from Class settings, somewhere safe.',
    joined: (pupils: number) => `${count(pupils, 'pupil has', 'pupils have')} joined`,
    locked: 'Joining is locked.',
  },

  roster: {
    hint: 'Paste names, one on each line, or open a CSV file. A column called Team makes teams. Pupils then pick their name when they join.',
    label: 'Names',
    openFile: 'Open a CSV file',
    add: (pupils: number) => `Add ${count(pupils, 'pupil', 'pupils')}`,
    known: (names: string[]) => `Already in the class: ${names.map(isolated).join(', ')}`,
    inTeam: (team: string) => `team ${isolated(team)}`,
  },

  player: {
    which: 'Which program',
    programs: { handedIn: 'Handed in', working: 'Working on' },
    nothing: { handedIn: 'Nothing has been handed in.', working: 'Nothing has been saved yet.' },
    savedAt: (when: string) => `Saved ${when}`,
    code: 'The program',
    practice: 'Their practice, live',
    notPractising: 'Their workbench is not open. When it is, you can watch it here.',
    rename: 'Rename',
    renameTo: (name: string) => `A new name for ${isolated(name)}`,
    renameTeam: 'Rename the team',
    recovery: 'Recovery code',
    remove: 'Remove',
    removeCheck: (name: string, isLast: boolean) =>
      `Remove ${isolated(name)} from the class?${isLast ? ' Their saved work is deleted, and this cannot be undone.' : ''}`,
  },

  recovery: {
    hint: `A code brings a pupil back as themselves on another computer. It works once, within ${CLASS_LIMITS.recoveryDays} days, and is not shown again.`,
    check: 'Make a new recovery code for every pupil? Codes that you gave out before stop working.',
    steps: (address: string, code: string) => `Open ${address}/join/${code} and choose “I was here before”.`,
    print: 'Print',
  },

  handouts: {
    title: 'Hand out',
    starter: 'Starter',
    usualStarter: 'Built in',
    takeBack: 'Take back',
    lesson: 'Lesson',
    none: 'None',
  },

  contest: {
    title: 'Contest',
    ownArena: 'The game’s own',
    arenaFile: 'Arena file',
    robot: 'Robot',
    standardRobot: 'Standard',
    robotFile: 'Robot file',
    useStandard: 'Use the standard one',
    length: 'Time limit',
    ownLength: 'The game’s own',
    seconds: (seconds: number) =>
      seconds % 60 === 0 ? count(seconds / 60, 'minute', 'minutes') : `${seconds} seconds`,
    more: 'Arena, robot, time and sensors',
    sensors: 'Permitted sensors',
    sensorNames: {
      scanner: 'Scanner',
      color: 'Colour',
      ultrasonic: 'Distance',
      gyro: 'Gyro',
      force: 'Touch',
      gps: 'GPS',
      beam: 'Laser and lidar',
      radio: 'Radio',
    } satisfies Record<SensorName, string>,
    hand: 'Pupils may drive by hand in live matches',
    banned: (names: string[]) => `Not permitted: ${names.join(', ')}`,
    mayDrive: 'Driving by hand is allowed in live matches',
  },

  settings: {
    rename: 'Rename the class',
    link: 'The teacher’s link',
    linkHint:
      'Whoever has this link is the teacher. Keep a copy, in case this browser forgets it, and keep it off the projector.',
    showLink: 'Show the link',
    replaceLink: 'Replace the link',
    replaceLinkCheck: 'Replace the link? The old one stops working, also for any colleague who has it.',
    replaceCode: 'Replace the class code',
    replaceCodeCheck: 'Replace the code? Pupils who have joined stay in the class.',
    file: 'Keep or move it',
    fileHint:
      'The file holds every pupil’s programs and every tournament. Restore it from the home page of any Inktrack server.',
    export: 'Export the class',
    delete: 'Delete the class',
    deleteCheck: (name: string) =>
      `This deletes every program, tournament and replay of the class, for good. To go on, type its name: ${name}`,
    notDeleted: 'That was not the class’s name, so nothing was deleted.',
    signOut: 'Sign out of this computer',
    signOutCheck: 'Sign out? You will need the teacher’s link to come back, so copy it first.',
  },
};
