// An error from the server, and the line of the project that it is about.
import type { Program } from '@inktrack/formats';
import { lineToBlame } from './loop-condition.ts';
import { findSlip } from './syntax.ts';

export interface Place {
  path: string;
  /** Counted from 1. */
  line: number;
}

export interface Failure {
  /** All that Python said. */
  report: string;
  /** The line of it that names the error, such as `NameError: …`. */
  message: string;
  /** As it was when it failed. */
  program: Program;
  place?: Place;
  /** That of a syntax error, which needs no knowledge of the library. */
  explanation?: string;
}

const FRAME = /^ {2}File "(.*)", line (\d+)/;

/** Python names a file from the entry's folder or from the project's, and in any letter case. */
function pathOf({ entry, files }: Program, file: string): string | undefined {
  const paths = Object.keys(files);
  const wanted = [entry.slice(0, entry.lastIndexOf('/') + 1) + file, file];
  const inAnyCase = wanted.flatMap((each) => paths.filter((path) => path.toLowerCase() === each.toLowerCase()));
  return wanted.find((each) => paths.includes(each)) ?? inAnyCase[0];
}

/** The place of a line of a traceback, if it names one in the project. */
export function placeOfFrame(program: Program, frame: string): Place | undefined {
  const [, file, number] = FRAME.exec(frame) ?? [];
  const path = file === undefined ? undefined : pathOf(program, file);
  if (path === undefined) return undefined;
  // An unfinished file is reported past its end.
  return { path, line: Math.max(1, Math.min(Number(number), program.files[path].trimEnd().split('\n').length)) };
}

export function failureOf(report: string, program: Program): Failure {
  const lines = report.split('\n');
  const message = lines.find((line) => !/^( {2}|Traceback )/.test(line)) ?? '';
  const frames = lines.slice(0, lines.indexOf(message));
  const place = frames.map((frame) => placeOfFrame(program, frame)).findLast(Boolean);
  if (!place) return { report, message, program };
  const source = program.files[place.path];
  if (!/^(Syntax|Indentation)Error/.test(message))
    return { report, message, program, place: { ...place, line: lineToBlame(source, place.line, message) } };
  const { line, explanation } = findSlip(source, place.line, message);
  return { report, message, program, place: { ...place, line }, explanation };
}

/** Where a line is after any edits, or undefined if it has itself been changed. */
export function lineAfterEdits(before: string, line: number, after: string): number | undefined {
  const [old, now] = [before.split('\n'), after.split('\n')];
  const most = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === now[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  if (line <= head) return line;
  if (line > old.length - tail) return line + now.length - old.length;
  // Among the lines that differ, it is known by its text, unless one of its twins has come or gone.
  const [oldTwins, twins] = [old, now].map((lines) =>
    lines.flatMap((each, index) =>
      index >= head && index < lines.length - tail && each === old[line - 1] ? index + 1 : [],
    ),
  );
  return twins.length === oldTwins.length ? twins[oldTwins.indexOf(line)] : undefined;
}

export function placeAfterEdits(before: Program, { path, line }: Place, after: Program): Place | undefined {
  const moved = Object.hasOwn(after.files, path)
    ? lineAfterEdits(before.files[path], line, after.files[path])
    : undefined;
  return moved === undefined ? undefined : { path, line: moved };
}
