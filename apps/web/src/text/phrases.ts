// Turns of phrase that the whole catalogue shares.
import { isolated } from './isolated.ts';

export const count = (amount: number, one: string, many: string): string => `${amount} ${amount === 1 ? one : many}`;
export const list = (items: string[]): string => new Intl.ListFormat('en').format(items);
export const nameList = (names: string[]): string => list(names.map(isolated));
export const quoted = (words: string): string => `“${isolated(words)}”`;
export const when = (ms: number): string =>
  new Date(ms).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
