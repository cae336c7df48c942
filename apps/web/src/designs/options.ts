// How a list of robots or arenas tells this browser's designs from the built-in ones.
const PREFIX = 'design:';

export const optionOf = (designId: string): string => PREFIX + designId;

export const designIdIn = (option: string): string | undefined =>
  option.startsWith(PREFIX) ? option.slice(PREFIX.length) : undefined;
