// Seasons and score sheets as files, and a season as the draft that a browser keeps.
import { decodeText, InputError, LIMITS, parseSeason, type Season, type Sheet } from '@inktrack/formats';
import { download } from '../../files/download.ts';
import { editorText } from '../../text/season-editor.ts';

/** What a meet takes in one message. */
export const LARGEST_SEASON_BYTES = 1_900_000;

export const fileNameOf = ({ name }: Season | Sheet, kind: 'season' | 'sheet'): string =>
  `${(name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['my']).join('-')}.${kind}.json`;

export function downloadDocument(content: Season | Sheet, kind: 'season' | 'sheet'): void {
  // A list of numbers goes on one line. No text in JSON holds a line break, so none can be taken for one.
  const json = JSON.stringify(content, null, 2).replace(/\[\n[-\d\s.,e]+\]/g, (list) =>
    list.replace(/\s+/g, '').replaceAll(',', ', '),
  );
  download(fileNameOf(content, kind), `${json}\n`, 'application/json');
}

export async function textOfFile(file: File): Promise<string> {
  if (file.size > LIMITS.dataFileBytes) throw new InputError(editorText.fileTooLarge(file.name));
  return decodeText(new Uint8Array(await file.arrayBuffer()), file.name);
}

const keyOf = (draftKey: string): string => `inktrack.season:${draftKey}`;

export function readDraft(draftKey: string): Season | undefined {
  try {
    const { version, season } = JSON.parse(localStorage.getItem(keyOf(draftKey)) ?? '{}');
    return version === 1 ? parseSeason(JSON.stringify(season), draftKey) : undefined;
  } catch {
    return undefined;
  }
}

/** Without a season, it forgets the draft. False if the storage is full or blocked. */
export function keepDraft(draftKey: string, season: Season | undefined): boolean {
  try {
    if (season) localStorage.setItem(keyOf(draftKey), JSON.stringify({ version: 1, season }));
    else localStorage.removeItem(keyOf(draftKey));
    return true;
  } catch {
    return !season;
  }
}
