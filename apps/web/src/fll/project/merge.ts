// Three-way merging of one file: by lines, and within lines that both have changed, by words.
import { isBinary } from '@inktrack/formats';
import { diffIndices } from 'node-diff3';

/** Lines, or words, that two people changed in different ways. */
export interface Clash {
  base: string[];
  mine: string[];
  theirs: string[];
}

/** A file's text, or null where there is no such file. */
export type Version = string | null;

export type Merged =
  | { kind: 'clean'; text: Version }
  | { kind: 'lines'; pieces: (string | Clash)[] }
  /** One deleted or replaced what the other changed. */
  | { kind: 'whole' };

interface Hunk {
  side: 'mine' | 'theirs';
  from: number;
  to: number;
  items: string[];
}

/** Fewer lines than this say nothing about whether a file was replaced. */
const TELLING_LINES = 4;
/** Comparing more words than this would hold up the typing. */
const MOST_WORDS = 2000;

export const isClash = (piece: string | Clash): piece is Clash => typeof piece !== 'string';
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+| +|[\s\S]/gu) ?? [];

function hunksOf(base: string[], changed: string[], side: Hunk['side']): Hunk[] {
  return diffIndices(base, changed).map(({ buffer1: [from, length], buffer2Content: items }) => ({
    side,
    from,
    to: from + length,
    items,
  }));
}

/** Unlike in diff3, changes that only touch do not clash: team-mates often type in neighbouring lines. */
function weave(base: string[], mine: string[], theirs: string[]): (string | Clash)[] {
  const hunks = [...hunksOf(base, theirs, 'theirs'), ...hunksOf(base, mine, 'mine')];
  const groups: { from: number; to: number; hunks: Hunk[] }[] = [];
  for (const hunk of hunks.sort((a, b) => a.from - b.from || a.to - b.to)) {
    const last = groups.at(-1);
    if (last && (hunk.from < last.to || hunk.to === last.from)) {
      last.to = Math.max(last.to, hunk.to);
      last.hunks.push(hunk);
    } else groups.push({ from: hunk.from, to: hunk.to, hunks: [hunk] });
  }
  const woven = groups.flatMap(({ from, to, hunks: own }, i): (string | Clash)[] => {
    const versionOf = (side: Hunk['side']): string[] => {
      const changes = own.filter((hunk) => hunk.side === side);
      const changed = changes.flatMap((hunk, h) => [
        ...base.slice(changes[h - 1]?.to ?? from, hunk.from),
        ...hunk.items,
      ]);
      return [...changed, ...base.slice(changes.at(-1)?.to ?? from, to)];
    };
    const before = base.slice(groups[i - 1]?.to ?? 0, from);
    const clash = { base: base.slice(from, to), mine: versionOf('mine'), theirs: versionOf('theirs') };
    if (own.length === 1) return [...before, ...own[0].items];
    return clash.mine.join('\n') === clash.theirs.join('\n') && clash.mine.length === clash.theirs.length
      ? [...before, ...clash.mine]
      : [...before, clash];
  });
  return [...woven, ...base.slice(groups.at(-1)?.to ?? 0)];
}

function settle(clash: Clash): (string | Clash)[] {
  const { base, mine, theirs } = clash;
  if (base.length === 0) {
    const [shorter, longer] = [mine, theirs].sort((a, b) => a.length - b.length);
    const liesAt = (start: number): boolean => shorter.every((line, i) => line === longer[start + i]);
    return longer.some((_, start) => liesAt(start)) ? longer : [...theirs, ...mine];
  }
  const words = [base, mine, theirs].map((lines) => wordsOf(lines.join('\n')));
  if (mine.length === 0 || theirs.length === 0 || words.some(({ length }) => length > MOST_WORDS)) return [clash];
  const woven = weave(words[0], words[1], words[2]);
  return woven.some(isClash) ? [clash] : woven.join('').split('\n');
}

/** Whether most of a file has gone, as when another project is opened. */
export function isReplaced(before: string, after: string): boolean {
  const telling = before.split('\n').filter((line) => line.trim() !== '' && !/^(from|import) /.test(line));
  const kept = new Set(after.split('\n'));
  return telling.length >= TELLING_LINES && 2 * telling.filter((line) => kept.has(line)).length < telling.length;
}

export function merge(base: Version, mine: Version, theirs: Version): Merged {
  if (mine === base || mine === theirs) return { kind: 'clean', text: theirs };
  if (theirs === base) return { kind: 'clean', text: mine };
  if (base === null || mine === null || theirs === null) return { kind: 'whole' };
  if ([mine, theirs].some((text) => isBinary(text) || isReplaced(base, text))) return { kind: 'whole' };
  const woven = weave(base.split('\n'), mine.split('\n'), theirs.split('\n'));
  const pieces = woven.flatMap((piece) => (isClash(piece) ? settle(piece) : [piece]));
  return pieces.some(isClash) ? { kind: 'lines', pieces } : { kind: 'clean', text: pieces.join('\n') };
}

/** Small changes that turn one text into another, so that a cursor between them keeps its place. */
export function changesBetween(before: string, after: string): { from: number; to: number; insert: string }[] {
  const [old, now] = [before, after].map((text) => text.split(/(?<=\n)/));
  const starts = [0];
  for (const line of old) starts.push(starts[starts.length - 1] + line.length);
  return hunksOf(old, now, 'theirs').flatMap(({ from, to, items }) => {
    const [gone, come] = [old.slice(from, to), items].map((lines) => wordsOf(lines.join('')));
    if (gone.length + come.length > MOST_WORDS) return [{ from: starts[from], to: starts[to], insert: come.join('') }];
    const placeOf = (word: number): number => starts[from] + gone.slice(0, word).join('').length;
    return hunksOf(gone, come, 'theirs').map((hunk) => ({
      from: placeOf(hunk.from),
      to: placeOf(hunk.to),
      insert: hunk.items.join(''),
    }));
  });
}
