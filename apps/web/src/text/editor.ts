import { LIMITS } from '@inktrack/formats';
import type { WorkFault } from '../work/work-api.ts';
import { mistakes } from './mistakes.ts';
import { count, when } from './phrases.ts';

const SIZE_LIMIT = `${LIMITS.programFiles} files and ${LIMITS.programBytes / 1e6} MB`;

const work = {
  states: {
    loading: 'Loading…',
    untouched: 'Saves as you go',
    saving: 'Saving…',
    saved: 'Saved',
    offline: 'Offline: kept on this computer',
    diskFull: 'Server full: kept on this computer',
    failed: 'Only kept on this computer',
    lost: 'Not saved',
    changedElsewhere: 'Changed elsewhere',
  },
  why: 'Why?',
  choose: 'Choose',
  troubleTitle: 'Your work is not saved yet',
  faults: {
    offline: 'The server cannot be reached. Check your connection.',
    tooFast: 'The server is getting too much at once. Wait a moment.',
    storageFailed: 'The server cannot reach its saved work just now. If this goes on, tell your teacher.',
    diskFull: 'The server has no room left on its disk. Tell your teacher.',
    deviceFull: 'You have used up your room on the server. Delete large files that you do not need.',
    tooLarge: `Your program is too large to save. The limit is ${SIZE_LIMIT}.`,
    badMessage: 'The server did not understand this page. Download your program, then reload the page.',
    noSuchRevision: 'That version has been tidied away. Choose another.',
    changedElsewhere:
      'This program was also changed in another tab, or by a team-mate. Which one do you want to carry on with?',
  } satisfies Record<WorkFault, string>,
  keptHere:
    'Your changes are kept on this computer, even if you close the page. They go to the server as soon as they can.',
  notKeptHere: 'This computer cannot keep your changes either. Download your program before you close the page.',
  bothKept: 'Nothing is lost: the one that you do not choose stays in History.',
  keepMine: 'Keep this one',
  takeTheirs: 'Use the other one',
  history: 'History',
  historyTitle: 'Earlier versions of your program',
  noHistory: 'Nothing is saved yet. Change your program, and its versions appear here.',
  versions: 'Saved versions',
  preview: 'The chosen version',
  now: 'Now',
  savedAt(ms: number): string {
    const date = new Date(ms);
    const isToday = date.toDateString() === new Date().toDateString();
    return isToday ? date.toLocaleTimeString() : when(ms);
  },
  lines: (lines: number) => count(lines, 'line', 'lines'),
  restore: 'Bring this back',
  restoreHint: 'Lines with ▸ are not in your program now. “Previous program” undoes bringing it back.',
  isCurrent: 'This is what you have now. Choose an earlier version to look at it.',
};

const fileBar = {
  add: 'Add a file',
  change: (path: string) => `Rename or delete ${path}`,
  name: 'File name',
  example: 'moves.py',
  create: 'Add',
  addHint: 'Your program can use a file called moves.py with “import moves”.',
  rename: 'Rename',
  renameHint: 'If another file imports this one, change the name there too.',
  delete: 'Delete this file',
  deleteHint: 'You can undo this.',
  entryStays:
    'This is the file that runs, so it cannot be deleted. To change that, open another and press “Run this file”.',
  undelete: 'Undo delete',
  undeleteFile: (path: string) => `Undo delete of ${path}`,
  refusals: {
    empty: 'Type a name, such as moves.py.',
    characters: 'Use only letters, digits and _, with no spaces, and start with a letter.',
    tooLong: 'That name is too long.',
    taken: (path: string) => `There is already a file called ${path}. Choose another name.`,
    reserved: (name: string) => `Python already uses the name “${name}”. Try my_${name}.py.`,
    notText: 'A program can only hold Python and text files, such as .py, .txt or .csv.',
    entryNotPython: 'This is the file that runs, so its name must end in .py.',
    tooMany: `A program can have ${LIMITS.programFiles} files. Delete one first.`,
  },
};

const codeHelp = {
  missing: {
    notice: 'Not simulated: your program carries on without it.',
    error: 'Not simulated: it stops your program with an error.',
  },
};

export const editorText = { work, fileBar, codeHelp, mistakes };
