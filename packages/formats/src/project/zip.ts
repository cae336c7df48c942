import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { crc32, inflate } from '../packing.ts';
import type { StoredFile } from './folder.ts';
import { escapes } from './paths.ts';
import { ZipBytes, type ZipEntry, zipEntries } from './zip-directory.ts';

const METHOD = { stored: 0, deflated: 8 };
const LOCAL_HEADER_BYTES = 30;
const MAX_ENTRIES = 100_000;
/** Real files do not shrink this much. A small archive is harmless whatever its ratio. */
const BOMB = { ratio: 100, bytes: 20_000_000 };

/** The whole archive is refused, whether or not the program needs the file that showed it. */
export class UnsafeArchive extends InputError {}

const bomb = (name: string): UnsafeArchive =>
  new UnsafeArchive(
    `${name} looks like a zip bomb: it unpacks to far more than a project's ${LIMITS.programBytes / 1e6} MB.`,
  );

function unpack({ bytes, u16 }: ZipBytes, entry: ZipEntry, archive: string): Uint8Array {
  const { path, headerAt, method, size } = entry;
  if (entry.encrypted) throw new InputError(`${archive} is locked with a password. Zip the project again without one.`);
  if (method !== METHOD.stored && method !== METHOD.deflated)
    throw new InputError(`${archive} is compressed in an unusual way. Unpack it, and use the folder.`);
  try {
    const at = headerAt + LOCAL_HEADER_BYTES + u16(headerAt + 26) + u16(headerAt + 28);
    const packed = bytes.subarray(at, at + entry.packedSize);
    const content = method === METHOD.stored ? packed.subarray(0, size) : inflate(packed, size, () => bomb(archive));
    if (crc32(content) === entry.checksum) return content;
  } catch (error) {
    if (error instanceof UnsafeArchive) throw error;
  }
  throw new InputError(`${path} in ${archive} is damaged. Download or zip the project again.`);
}

function listEntries(zip: ZipBytes, name: string): ZipEntry[] {
  const entries: ZipEntry[] = [];
  try {
    for (const entry of zipEntries(zip)) {
      if (entries.push(entry) > MAX_ENTRIES) throw new UnsafeArchive(`${name} has more than ${MAX_ENTRIES} files.`);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(`${name} is damaged or is not a zip archive. Download or save it again.`);
  }
  return entries;
}

/** The files of a zip archive. Each is unpacked only when it is read. */
export function readZip(bytes: Uint8Array, name: string): StoredFile[] {
  const zip = new ZipBytes(bytes);
  const entries = listEntries(zip, name);
  const escaping = entries.find(({ path }) => escapes(path));
  if (escaping) throw new UnsafeArchive(`${name} has a path that leads outside it: ${escaping.path.slice(0, 200)}`);
  const total = (field: 'size' | 'packedSize'): number => entries.reduce((sum, entry) => sum + entry[field], 0);
  const overlaps = total('packedSize') > bytes.length;
  if (total('size') > Math.max(BOMB.bytes, overlaps ? 0 : BOMB.ratio * bytes.length)) throw bomb(name);
  return entries
    .filter(({ path, isLink }) => !isLink && !/[\\/]$/.test(path))
    .map((entry) => ({
      path: entry.path,
      read: (maxBytes) => (entry.size > maxBytes ? undefined : unpack(zip, entry, name)),
    }));
}
