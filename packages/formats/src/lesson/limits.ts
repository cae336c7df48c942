export const LESSON_LIMITS = {
  files: 100,
  fileBytes: 500_000,
  steps: 30,
  textCharacters: 4000,
  codeCharacters: 20_000,
  hints: 8,
  controls: 6,
  choices: 8,
  rivals: 7,
  places: 20,
  shapePoints: 200,
  shapeLengthMm: 50_000,
  seconds: 300,
  /** For a goal that names no time. */
  usualSeconds: 120,
} as const;
