import type { Arena } from '@inktrack/formats';
import type { Contest, Refusal, ServerMessages } from '@inktrack/protocol';
import type { ArenaChecker, MatchPool } from '@inktrack/runner';
import type { Claims } from '../cluster/claims.ts';
import type { Archive } from '../storage/archive.ts';
import type { GameRoom } from './game-room.ts';
import type { ProgramSpace } from './program-space.ts';

/** What all rooms share. */
export interface Services {
  pool: MatchPool;
  archive: Archive;
  programSpace: ProgramSpace;
  arenas: Map<string, Arena>;
  arenaChecker: ArenaChecker;
  /** Those that lessons bring. No list offers them. */
  lessonArenas: Map<string, Arena>;
  publicUrl: string | null;
  claims: Claims;
  /** Once it is set, matches that are on may finish, but no others start. */
  isDraining: boolean;
  log(message: string): void;
  countRefusal(reason: string): void;
}

/** What a pupil's key brings to a room. */
export interface Affiliation {
  /** The player's, for matches and saved work. */
  owner: string;
  name(): string;
  contest(): Contest;
  handedOutArena(): Arena | undefined;
  /** False once the key is no longer theirs. */
  isValid(): boolean;
  /** Lets their teacher find this workbench. */
  workAt(bench: GameRoom): void;
}

/** One client's socket. */
export interface Connection<Messages = ServerMessages> {
  send<Type extends keyof Messages & string>(type: Type, message: Messages[Type]): void;
  /** What has been sent but has not left yet. */
  backlogBytes(): number;
  close(code: number): void;
}

/** A request that the room turns down. The client is told why, and nothing else happens. */
export class Refused extends Error {
  constructor(readonly reason: Refusal) {
    super(reason);
  }
}
