const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Within a sentence, a name in Arabic or Hebrew would change places with the names, numbers and commas beside it. */
export const isolated = (name: string): string => (RIGHT_TO_LEFT.test(name) ? `\u2068${name}\u2069` : name);

/** The names of a team. */
export const together = (names: string[]): string => names.map(isolated).join(' & ');
