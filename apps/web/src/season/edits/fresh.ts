// Ids and names that nothing has yet.

/** These leave room for a number within the formats' limits. */
const STEM = { id: 24, name: 54 };

/** Gives the first free one that is like it, and takes that. It remembers where it got to, so thousands are quick. */
function dispenser(all: string[], joint: string, stemLength: number): (like: string) => string {
  const [taken, reached] = [new Set(all), new Map<string, number>()];
  const numbered = new RegExp(`${joint}\\d+$`);
  return (like) => {
    const stem = like.replace(numbered, '').slice(0, stemLength);
    let [free, number] = [stem, reached.get(stem) ?? 1];
    while (taken.has(free)) free = `${stem}${joint}${++number}`;
    reached.set(stem, number);
    taken.add(free);
    return free;
  };
}

export const idsBeside = (taken: string[]) => dispenser(taken, '-', STEM.id);
export const namesBeside = (taken: string[]) => dispenser(taken, ' ', STEM.name);

export const freshId = (like: string, taken: { id: string }[]): string => idsBeside(taken.map(({ id }) => id))(like);

export const freshName = (like: string, taken: { name: string }[]): string =>
  namesBeside(taken.map(({ name }) => name))(like);
