export const LIMITS = {
  robots: 32,
  entrants: 128,
  spectators: 500,
  matchSeconds: 30 * 60,
  programFiles: 200,
  programBytes: 2_000_000,
  pathBytes: 240,
  /** A repository's zip is mostly photos, which are never unpacked. */
  archiveBytes: 250_000_000,
  dataFileBytes: 32_000_000,
  replayBytes: 200_000_000,
  /** All the JSON in a replay: its arena, robots, events and programs. */
  replayUnpackedBytes: 250_000_000,
  /** The different programs that one match's export keeps. */
  replayProgramBytes: 100_000_000,
  arenaSideMm: 20_000,
  arenaObjects: 5000,
  props: 200,
  paintedPoints: 20_000,
  paintedLengthMm: 1_000_000,
  parts: 200,
  nesting: 32,
  pens: 4,
  penWidthMm: 50,
  nameLength: 20,
  messagesPerSecond: 120,
} as const;
