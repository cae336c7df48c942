import { zipSync } from 'fflate';
import { bytesOfFile } from '../binary.ts';
import type { Program } from '../program.ts';
import { MANIFEST, writeManifest } from './manifest.ts';

/** A zip that opens again as the same program. */
export function zipProgram({ entry, files }: Program): Uint8Array<ArrayBuffer> {
  const texts = Object.entries({ ...files, [MANIFEST]: writeManifest(entry) });
  return zipSync(Object.fromEntries(texts.map(([path, text]) => [path, bytesOfFile(text)])));
}
