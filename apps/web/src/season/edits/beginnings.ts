// What a coach starts from, besides our own season.
import {
  bareTable,
  HOMES,
  INSPECTION,
  PRECISION,
  parseSeason,
  type Season,
  type Sheet,
  sheetSchema,
} from '@inktrack/formats';

export const emptySheet = (name: string): Sheet =>
  sheetSchema.parse({ format: 'inktrack-sheet', version: 1, name, missions: [INSPECTION, PRECISION] });

export function bareSeason(name: string): Season {
  const game = { ...HOMES, sheet: emptySheet(name) };
  return parseSeason(JSON.stringify({ format: 'inktrack-arena', version: 2, name, ...bareTable(), game }), name);
}
