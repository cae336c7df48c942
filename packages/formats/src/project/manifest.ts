import * as z from 'zod';
import { parseDocument } from '../document.ts';

/** The file in an exported project that says which file runs. */
export const MANIFEST = 'inktrack-project.json';

const HEADER = { format: 'inktrack-project', version: 1 };

export const writeManifest = (entry: string): string => `${JSON.stringify({ ...HEADER, entry }, null, 2)}\n`;

export function entryInManifest(text: string, fileName: string): string {
  return parseDocument(text, fileName, { ...HEADER, schema: z.object({ entry: z.string() }), words: [] }).entry;
}
