import { type Arena, InputError, LIMITS, textBytes } from '@inktrack/formats';
import { problemOf } from '../colyseus/link.ts';
import { enterRoom } from '../navigation.ts';
import { text } from '../text.ts';
import { fileOf } from './bringing.ts';

/** Goes to a new room for practice in this arena, which others can join. If it cannot, it throws an `InputError` and stays. */
export async function playTogether(arena: Arena): Promise<void> {
  const file = fileOf(arena);
  if (textBytes(file.text) > LIMITS.broughtArenaBytes) throw new InputError(text.problems.arenaTooLarge);
  await enterRoom(undefined, {}, async (session) => {
    if (await session.bringArena(file)) return;
    throw new InputError(session.rejection.value ?? text.problems[session.refusal.value ?? 'offline']);
  }).catch((error) => {
    throw error instanceof InputError ? error : new InputError(text.problems[problemOf(error)]);
  });
}
