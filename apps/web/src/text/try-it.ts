// The words for trying a design, and for the page that lists them.
import { isolated } from './isolated.ts';

export const tryText = {
  title: 'Try it',
  titleWith: (name: string) => `Try it: ${isolated(name)}`,
  back: 'Back to building',
  byHand: 'Drive by hand',
  rewrite: 'Write a new program for this robot',
  undoRewrite: 'Bring back my program',
  code: {
    millimetres: 'millimetres',
    degrees: 'degrees to the right',
    skidTurn: 'about a quarter turn',
    magnet: 'a magnet',
    noWheels: 'To drive, a robot needs a wheel on each side.',
  },
};

export const shelfText = {
  intro: 'These are kept in this browser only. Download one to keep it safe, or to take it to another computer.',
  kinds: { robot: 'Robots', arena: 'Arenas' },
  none: { robot: 'You have not built a robot yet.', arena: 'You have not built an arena yet.' },
  cannotKeep: 'This browser does not let the page keep anything, or it is full. Try a window that is not private.',
  copy: 'Duplicate',
  copyOf: (name: string) => `${name.slice(0, 53)} (copy)`,
  play: 'Play with others',
  delete: 'Delete',
  deleted: (name: string) => `${isolated(name)} was deleted.`,
  undo: 'Undo',
  about: (action: string, name: string) => `${action}: ${name}`,
};
