// fflate's own reader trusts declared sizes and knows no legacy names, so the directory is read here.

const SIGNATURE = { end: 0x06054b50, end64: 0x06064b50, locator64: 0x07064b50, entry: 0x02014b50 };
const EXTRA = { zip64: 0x0001, unicodePath: 0x7075 };
const END_BYTES = 22;
const ENTRY_BYTES = 46;
const MAX_COMMENT_BYTES = 0xffff;
const IN_ZIP64 = 0xffff_ffff;

/** The upper half of code page 850, in which Windows names zipped files. Its common letters are those of page 437. */
const DOS_LETTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

export interface ZipEntry {
  path: string;
  method: number;
  encrypted: boolean;
  isLink: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  headerAt: number;
}

/** Many zippers write UTF-8 without saying so. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : DOS_LETTERS[byte - 0x80])).join('');
  }
}

export class ZipBytes {
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  u16 = (at: number): number => this.view.getUint16(at, true);
  u32 = (at: number): number => this.view.getUint32(at, true);
  u64 = (at: number): number => Number(this.view.getBigUint64(at, true));
}

function findDirectory({ bytes, u16, u32, u64 }: ZipBytes): { at: number; count: number } {
  const last = bytes.length - END_BYTES;
  for (let end = last; end >= last - MAX_COMMENT_BYTES; end--) {
    if (u32(end) !== SIGNATURE.end) continue;
    if (end < 20 || u32(end - 20) !== SIGNATURE.locator64) return { at: u32(end + 16), count: u16(end + 10) };
    const end64 = u64(end - 12);
    if (u32(end64) === SIGNATURE.end64) return { at: u64(end64 + 48), count: u64(end64 + 32) };
  }
  throw new RangeError('The directory is missing.');
}

function applyExtras({ bytes, u16, u64 }: ZipBytes, entry: ZipEntry, from: number, to: number): void {
  for (let at = from; at + 4 <= to; at += 4 + u16(at + 2)) {
    if (u16(at) === EXTRA.unicodePath)
      entry.path = decodeName(bytes.subarray(at + 9, Math.min(to, at + 4 + u16(at + 2))));
    if (u16(at) !== EXTRA.zip64) continue;
    const wide = (['size', 'packedSize', 'headerAt'] as const).filter((field) => entry[field] === IN_ZIP64);
    for (const [i, field] of wide.entries()) entry[field] = u64(at + 4 + 8 * i);
  }
}

/** Throws a RangeError if the directory is damaged. */
export function* zipEntries(zip: ZipBytes): Generator<ZipEntry> {
  const { bytes, u16, u32 } = zip;
  let { at, count } = findDirectory(zip);
  for (; count > 0; count--) {
    if (u32(at) !== SIGNATURE.entry) throw new RangeError('An entry is missing.');
    const extrasAt = at + ENTRY_BYTES + u16(at + 28);
    const commentAt = extrasAt + u16(at + 30);
    const entry = {
      path: decodeName(bytes.subarray(at + ENTRY_BYTES, extrasAt)),
      encrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      checksum: u32(at + 16),
      packedSize: u32(at + 20),
      size: u32(at + 24),
      isLink: (u16(at + 40) & 0o170000) === 0o120000,
      headerAt: u32(at + 42),
    };
    applyExtras(zip, entry, extrasAt, commentAt);
    yield entry;
    at = commentAt + u16(at + 32);
  }
}
