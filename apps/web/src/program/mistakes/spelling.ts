const LONGEST = 60;

/** How many letters must be added, dropped, changed or swapped with a neighbour. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    rows.push([i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      rows[i][j] = Math.min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, changed, swapped);
    }
  }
  return rows[a.length][b.length];
}

/** The first of the likeliest names that a word is a misspelling of. Capitals and underscores only part equals. */
export function nearest(word: string, names: string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replaceAll('_', '').slice(0, LONGEST);
  let best: { name?: string; distance: number } = { distance: (word.length < 3 ? 0 : word.length < 6 ? 1 : 2) + 1 };
  for (const name of names) {
    const distance =
      name === word ? Infinity : editDistance(plain(word), plain(name)) + (name[0] === word[0] ? 0 : 0.5);
    if (distance < best.distance) best = { name, distance };
  }
  return best.name;
}
