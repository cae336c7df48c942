import { InputError, LIMITS } from '@inktrack/formats';
import { download } from '../files/download.ts';
import { editingText } from '../text/editing.ts';
import type { Opened, Rules, Upload } from './rules.ts';

/** A list of numbers goes on one line. No text in JSON holds a line break, so none can be taken for one. */
export function jsonOf(doc: unknown): string {
  const json = JSON.stringify(doc, null, 2);
  return `${json.replace(/\[\n[-+\d\s.,e]+\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '))}\n`;
}

export function downloadDoc<Doc>(rules: Rules<Doc>, doc: Doc): void {
  const words = rules
    .nameOf(doc)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ['my'];
  download(`${words.join('-')}.${rules.kind}.json`, jsonOf(doc), 'application/json');
}

export async function uploadsOf(files: File[]): Promise<Upload[]> {
  const large = files.find(({ size }) => size > LIMITS.dataFileBytes);
  if (large) throw new InputError(editingText.tooLarge(large.name));
  if (files.reduce((sum, { size }) => sum + size, 0) > LIMITS.archiveBytes) throw new InputError(editingText.tooMuch);
  const read = async (file: File) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  return Promise.all(files.map(read));
}

export const openFiles = async <Doc>(rules: Rules<Doc>, files: File[]): Promise<Opened<Doc>> =>
  rules.open(await uploadsOf(files));
