// Ids and names that nothing has yet.

/** These leave room for a number within the formats' limits. */
const STEM = { id: 24, name: 54 };

function firstFree(stem: string, joint: string, taken: string[]): string {
  let free = stem;
  for (let number = 2; taken.includes(free); number++) free = `${stem}${joint}${number}`;
  return free;
}

export const freshId = (like: string, taken: { id: string }[]): string =>
  firstFree(
    like.replace(/-\d+$/, '').slice(0, STEM.id),
    '-',
    taken.map(({ id }) => id),
  );

export const freshName = (like: string, taken: { name: string }[]): string =>
  firstFree(
    like.replace(/ \d+$/, '').slice(0, STEM.name),
    ' ',
    taken.map(({ name }) => name),
  );
