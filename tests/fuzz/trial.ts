import { Dice } from './dice.ts';
import { isClearError, type Target } from './target.ts';

export type Outcome = { kind: 'accepted' } | { kind: 'refused' | 'failed'; error: unknown };

export const inputOf = (target: Target, seed: number): Buffer => Buffer.from(target.make(new Dice(seed)));

export async function tryInput(target: Target, input: Buffer): Promise<Outcome> {
  let isParsed = false;
  try {
    const parsed = await target.parse(input);
    isParsed = true;
    await target.use(parsed);
    return { kind: 'accepted' };
  } catch (error) {
    return { kind: !isParsed && (target.isRefusal ?? isClearError)(error) ? 'refused' : 'failed', error };
  }
}
