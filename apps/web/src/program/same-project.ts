import type { Program } from '@inktrack/formats';

/** Imports are left out, since all programs for one kind of robot share them. */
function linesOf({ files }: Program): Set<string> {
  const lines = Object.values(files).flatMap((text) => text.split('\n').map((line) => line.trim()));
  return new Set(lines.filter((line) => line !== '' && !/^(from|import) /.test(line)));
}

/** Whether one is an edited version of the other. A name cannot tell, when so many projects are called `main`. */
export function isSameProject(before: Program, now: Program): boolean {
  const [old, current] = [linesOf(before), linesOf(now)];
  const kept = [...old].filter((line) => current.has(line)).length;
  return 2 * kept > old.size;
}
