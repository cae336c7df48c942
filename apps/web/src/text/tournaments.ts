// The words for tournaments.
import type { FormatName, Showing } from '@inktrack/protocol';
import { isolated } from './isolated.ts';

const count = (amount: number, one: string, many: string): string => `${amount} ${amount === 1 ? one : many}`;
const list = (names: string[]): string => new Intl.ListFormat('en').format(names.map(isolated));

export const tournaments = {
  title: 'Tournaments',
  open: 'New tournament',
  start: 'Start',
  none: 'None yet. Start one when pupils have handed in.',
  format: 'Format',
  formats: { heats: 'Heats', knockout: 'Knockout', 'round-robin': 'Round robin', ladder: 'Ladder' } satisfies Record<
    FormatName,
    string
  >,
  formatHints: {
    heats: 'Several robots play at once, for a point for each rival outlasted. The best of each heat go on to a final.',
    knockout: 'One against one, and the loser is out. A draw is played again.',
    'round-robin': 'Everyone plays everyone once. A win is 3 points, and a draw 1.',
    ladder:
      'It runs for as long as you like. Each new hand-in plays a few matches, and moves up or down by its rating.',
  } satisfies Record<FormatName, string>,
  heatSize: 'Most in one heat',
  legs: 'Matches in each heat',
  shown: 'Played live on the projector',
  showings: { none: 'None', final: 'The final', all: 'Every match' } satisfies Record<Showing, string>,
  shownHint: 'Other matches run unseen, many times faster. Every match gets a replay.',
  entrants: (entrants: number) => `Entrants (${entrants})`,
  everyone: 'Everyone',
  withStarter: 'plays with the starter',
  failing: 'fails',
  ladderEntrants: 'Everyone who has handed in is on the ladder, and others join it when they do.',
  botsOf: (level: string) => `${level} bots`,

  name: (number: number, format: string, mode: string) => `${number}. ${format}: ${mode}`,
  progress: (played: number, total: number) => `${played} of ${count(total, 'match', 'matches')}`,
  states: { running: 'Running', paused: 'Paused', over: 'Over', stopped: 'Stopped early' },
  waitsToGoLive: 'Ready to play live',
  fault: 'It has paused, because a match could not be played or saved. Nothing is lost. The server’s log says why.',
  champions: (names: string[]) =>
    names.length === 1 ? `${list(names)} is the champion!` : `Joint champions: ${list(names)}`,
  play: 'Play live',
  resume: 'Go on',
  pause: 'Pause',
  pauseAfter: 'Pause after this match',
  unseen: 'Play the rest unseen',
  stop: 'Stop',
  finish: 'End the ladder',
  stopCheck: 'End this tournament now? Its results so far stay, but it cannot go on.',
  delete: 'Delete',
  deleteCheck: 'Delete this tournament and its replays, for good?',
  standingsCsv: 'Standings as CSV',
  matchesCsv: 'Matches as CSV',
  withdraw: (name: string) => `Withdraw ${isolated(name)}`,
  withdrawCheck: (name: string) => `Withdraw ${isolated(name)} from this tournament? This cannot be undone.`,
  withdrawn: 'withdrawn',
  removed: 'Removed',

  standings: 'Standings',
  columns: {
    rank: 'Place',
    name: 'Name',
    played: 'Played',
    wins: 'Won',
    draws: 'Drawn',
    losses: 'Lost',
    points: 'Points',
    rating: 'Rating',
  },
  results: 'Results',
  resultsHint: 'Choose a result to watch its replay.',
  matches: 'Latest matches',
  onlyMine: 'Only mine',
  noMatches: 'No match has been played yet.',
  nobody: 'Nobody has handed in yet.',
  marks: { win: 'W', draw: 'D', loss: 'L' },
  told: {
    win: (name: string, rival: string) => `${isolated(name)} beat ${isolated(rival)}`,
    draw: (name: string, rival: string) => `${isolated(name)} drew with ${isolated(rival)}`,
    loss: (name: string, rival: string) => `${isolated(name)} lost to ${isolated(rival)}`,
  },
  bothFailed: (name: string, rival: string) => `The programs of ${list([name, rival])} both failed`,
  failed: 'a program failed',
  placed: (name: string, place: string, leg: number) => `${isolated(name)} came ${place} in match ${leg}`,
  round: (round: number, rounds: number) =>
    ['Final', 'Semi-finals', 'Quarter-finals'][rounds - round - 1] ?? `Round ${round + 1}`,
  heat: (round: number, heat: number) => `Round ${round + 1}, heat ${heat + 1}`,
  final: 'Final',
  leg: (leg: number) => `Match ${leg}`,
  replay: 'Replay',
  playing: 'playing…',
  through: 'goes on',
  undecided: '…',
  by: { bye: 'bye', walkover: 'walkover', lot: 'decided by lot' },
};
