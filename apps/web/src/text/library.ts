// The words for the library of matches, and for heat maps and exports.

import { together } from './isolated.ts';
import { count, list } from './phrases.ts';

const some = (teams: string[][]): string =>
  list((teams.length > 3 ? [...teams.slice(0, 2), [`${teams.length - 2} more`]] : teams).map(together));

export const library = {
  title: 'My matches',
  empty: 'No matches yet. Every match that you host or play appears here.',
  keeping: (days: number, isInClass: boolean) =>
    `This list belongs to ${isInClass ? 'you, in your class' : 'this browser'}. Practice runs are kept for ${count(days, 'day', 'days')}, and contests until their host deletes them. Download a match to keep it for good.`,
  kind: 'Which matches',
  kinds: { all: 'All', contest: 'Contests', practice: 'Practice' },
  sparring: (mode: string, robots: number) => `Practice: ${mode} with ${robots} robots`,
  older: 'Show older matches',
  contest: (mode: string, robots: number) => `${mode} with ${robots} robots`,
  robots: some,
  scored: (team: string, score: number) => `${some([[team]])}: ${count(score, 'point', 'points')}`,
  won: (teams: string[][]) => (teams.length === 1 ? `${some(teams)} won` : `A draw: ${some(teams)}`),
  length: (seconds: number) =>
    seconds < 60 ? `${Math.floor(seconds)} s` : `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`,
  delete: 'Delete',
  deleteCheck: 'Delete this match for everyone? Its link will stop working, and this cannot be undone.',
  choose: (title: string, when: string) => `Choose ${title}, ${when}`,
  chooseAll: 'Tick all',
  chooseNone: 'Untick all',
  chooseHint: 'Tick some matches to see where their robots drove or crashed.',
  heatMap: (matches: number) => (matches > 0 ? `Heat map of ${count(matches, 'match', 'matches')}` : 'Heat map'),
};

export const study = {
  title: 'Trails and heat map',
  titleOfMany: 'Heat map',
  view: 'What to show',
  trailViews: { trails: 'All trails', moment: 'This moment' },
  heatViews: { driving: 'Driving', crashes: 'Crashes' },
  robots: 'Which robots',
  allRobots: 'All robots',
  picture: 'The arena from above',
  reading: (match: number) => `Reading match ${match}…`,
  trailCount: (trails: number) =>
    trails === 0 ? 'There is no ink. Driving shows where the robots went.' : `${count(trails, 'trail', 'trails')}.`,
  totals: {
    driving: (mm: number) => `${(mm / 1000).toFixed(1)} m driven.`,
    crashes: (crashes: number) =>
      crashes === 0 ? 'Nobody crashed.' : `${count(crashes, 'crash', 'crashes')}, marked ×.`,
  },
  mixedArenas: (shown: string) => `These matches had different arenas. The one shown is ${shown}.`,
  rarely: 'Rarely',
  often: 'Often',
  savePng: 'Save as PNG',
  saveSvg: 'Save as SVG',
  saveCsv: 'Save positions as CSV',
  damaged: 'This replay is damaged. Download or copy it again.',
  failed: 'The browser could not make that. Close some tabs, then try again.',
};
