// A player's new program or robot, from the message to the match.
import { isDeepStrictEqual } from 'node:util';
import {
  InputError,
  isTooLarge,
  type Program,
  parseRobot,
  programBytes,
  type Robot,
  textBytes,
  tidyText,
} from '@inktrack/formats';
import type { ClientMessages, RobotChoice } from '@inktrack/protocol';
import { hasSoundPaths, tidied } from '../drafts.ts';
import type { GameRoom } from './game-room.ts';
import type { Player } from './member.ts';
import { Refused } from './services.ts';

function checkedProgram(program: Program): Program {
  if (isTooLarge(program)) throw new Refused('programTooLarge');
  if (!hasSoundPaths(program)) throw new Refused('badMessage');
  return tidied(program);
}

function robotIn({ own }: RobotChoice): Robot | InputError | undefined {
  try {
    return own ? parseRobot(tidyText(own.text), own.name) : undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A program with a syntax error is sent back, and the seat keeps what it had. */
async function install(
  room: GameRoom,
  { seat }: Player,
  program: Program,
  choice: RobotChoice,
  ownRobot: Robot | undefined,
): Promise<string | null> {
  const { pool, programSpace } = room.services;
  const isNew = !isDeepStrictEqual(program, seat.program);
  const error = isNew ? await pool.findSyntaxError(program) : null;
  if (error !== null) return error;
  const known = isNew ? null : seat.robot.fit;
  const fit = known ?? (choice.fitted ? await pool.fit(program) : null);
  if (!room.roster.seats.includes(seat)) throw new Refused('noSeat');
  if (!programSpace.claim(seat, programBytes(program) + textBytes(choice.own?.text ?? '')))
    throw new Refused('serverFull');
  seat.program = program;
  seat.robot = { ...choice, fit };
  seat.ownRobot = ownRobot;
  return null;
}

/** Trying a program takes a thread's time, so a seat has one such request at a time. */
export async function submit(room: GameRoom, player: Player, message: ClientMessages['program']): Promise<void> {
  const { seat } = player;
  if (seat.isSubmitting) throw new Refused('tooFast');
  const program = message.program ? checkedProgram(message.program) : seat.program;
  const ownRobot = robotIn(message.robot);
  if (ownRobot instanceof InputError) return seat.connection?.send('robotRejected', { error: ownRobot.message });
  seat.isSubmitting = true;
  const error = await install(room, player, program, message.robot, ownRobot).finally(() => {
    seat.isSubmitting = false;
  });
  if (error === null) {
    if (message.program) {
      seat.hasOwnProgram = true;
      if (seat.driver === 'hand') seat.driver = 'program';
    }
    seat.recent = [];
    if (!room.bench) room.round?.refit(seat);
  }
  // A player who reconnected meanwhile was welcomed with the old program.
  if (seat.connection !== player.connection) room.welcome({ ...player, connection: seat.connection });
  seat.connection?.send('checked', { error, robot: seat.robot });
  if (error !== null) return;
  if (room.bench && message.waits) return room.bench.reset();
  // A host who practises expects to see the new program run, without a second button.
  if (room.bench || (player.isHost && room.mode === 'practice' && room.round?.phase === 'result')) room.startRound();
}
