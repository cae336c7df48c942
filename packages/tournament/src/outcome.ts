import { type Bout, outcomeFor } from '@inktrack/protocol';

export const leaguePoints = (bout: Bout, seat: number): number =>
  ({ win: 3, draw: 1, loss: 0 })[outcomeFor(bout, seat)];

export const winnerOf = (bout: Bout): string | undefined =>
  bout.state === 'played' ? bout.sides.find((_, seat) => outcomeFor(bout, seat) === 'win') : undefined;
