// What to tell someone when the server says no, or nothing at all.
import { LIMITS } from '@inktrack/formats';
import { type ApiProblem, CLASS_LIMITS, type ClassProblem, type Refusal } from '@inktrack/protocol';

export type Problem =
  | Refusal
  | ApiProblem
  | ClassProblem
  | 'offline'
  | 'removed'
  | 'openedElsewhere'
  | 'flooding'
  | 'serverStopped'
  | 'badCode';

export const problems = {
  badCode: 'A code has five, six or seven letters. Look for it on your teacher’s screen.',
  badMessage: 'The server did not understand that. Reload the page and try again.',
  tooFast: 'That was too much at once. Wait a moment, then try again.',
  hostOnly: 'Only the host can do that.',
  wrongPhase: 'That cannot be done while a match is on.',
  noSeat: 'Take a seat first.',
  needPlayers: 'There are not enough robots. Add a bot, or wait for a player.',
  badName: `Type a nickname of up to ${LIMITS.nameLength} letters.`,
  nameTaken: 'Someone in this room has that nickname. Choose another.',
  roomFull: 'This room is full.',
  noSuchRoom: 'There is no room with this code. Check the letters, or ask for a new code.',
  serverFull: 'The server is busy with other matches. Try again in a minute.',
  restarting: 'The server is restarting. Try again in a moment.',
  draining: 'The server is about to restart. A match that is on can finish, but no new one can start here.',
  matchFailed: 'Something went wrong on the server. Please try again.',
  programTooLarge: `That program is too large. The limit is ${LIMITS.programFiles} files and ${LIMITS.programBytes / 1e6} MB.`,
  arenaTooSmall: 'This arena has no room for so many robots. Choose another, or remove some.',
  arenaTooLarge: `This arena is too large to play here. The limit is ${LIMITS.broughtArenaBytes / 1e6} MB, so take out a model or the floor picture. The inktrack command plays larger ones.`,
  noSuchArena: 'This server has no such arena any more.',
  badStart: 'The robot cannot start there, because another robot is in the way.',
  notInBrowser: 'The host has chosen that every program runs on the server.',
  notOnStage: 'That cannot be done in a tournament’s match.',
  watchOnly: 'This link is for watching. To play, ask the host for the room code.',
  notRecorded: 'This match cannot be saved just now, so its replay may end early. The server’s log says why.',
  noSuchMatch: 'There is no such replay here. Its host may have deleted it, or it was an old practice run.',
  stillRunning: 'This match is still on. Try again when it is over.',
  storageFailed:
    'The server cannot read or save that just now. Try again in a moment. If it goes on, its log says why.',
  offline: 'The server cannot be reached. Check your connection, then try again.',
  removed: 'The host removed you from this room.',
  openedElsewhere: 'You opened this room in another tab or window, so this one has stopped.',
  flooding: 'This page sent too many messages, and was disconnected.',
  serverStopped: 'The server was stopped or restarted, and this room has closed. Its replays are under “My matches”.',

  pupilsOnly: 'Only a pupil can do that.',
  badKey:
    'This computer is no longer in the class. You may have signed in elsewhere, or been removed. Ask your teacher.',
  wrongPassword: 'That is not this server’s password. Ask whoever runs it.',
  noSuchClass: 'There is no class with this code. Check the letters, or ask your teacher.',
  noSuchPupil: 'That pupil is not there any more.',
  noSuchTournament: 'That tournament has been deleted.',
  noSuchLesson: 'This server has no such lesson any more.',
  noTeam: 'You are not in a team.',
  tooManyGuesses: 'There have been too many wrong guesses. Wait a minute, then try again.',
  wrongPass: 'That code is wrong, or too old. Check the letters, or ask for a new one.',
  badClassName: `Type a name of up to ${CLASS_LIMITS.nameLength} letters.`,
  pupilTaken:
    'Someone in this class has that name. Choose another. If it is you, ask your teacher for a recovery code.',
  teamTaken: 'That name is taken. To join that team, ask one of its members for an invitation code.',
  needsTeamPass: 'Your team is already here. Type an invitation code from a team-mate to join it.',
  classLocked: 'Your teacher has locked this class. Ask them to let you in.',
  classFull: `A class takes ${CLASS_LIMITS.pupils} pupils.`,
  teamFull: `A team takes ${CLASS_LIMITS.teamSize} pupils.`,
  frozen: 'Your teacher has frozen hand-ins. Your work is still saved.',
  handInTooLarge: `That program is too large for a class. The limit is ${CLASS_LIMITS.programBytes / 1000} kB.`,
  fileTooLarge: `That file is too large. A class list may have ${CLASS_LIMITS.rosterBytes / 1000} kB, an arena or robot ${CLASS_LIMITS.arenaBytes / 1000} kB, and a class ${CLASS_LIMITS.fileBytes / 1e6} MB.`,
  badFile: 'That cannot be used.',
  unplayable: 'A match cannot be played like that.',
  needEntrants: 'A tournament needs two entrants. Wait for hand-ins, or add a bot.',
  tooManyMatches: `A tournament has at most ${CLASS_LIMITS.matches} matches. Choose heats or a knockout.`,
  tooManyTournaments: `A class keeps ${CLASS_LIMITS.tournaments} tournaments. Delete an old one first.`,
  stageBusy: 'Another tournament is playing live. Pause it, and wait for its match to end.',
  tournamentOver: 'That tournament is over.',
} satisfies Record<Problem, string>;
