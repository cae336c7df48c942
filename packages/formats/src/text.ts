import { textOfBinary } from './binary.ts';
import { InputError } from './input-error.ts';

function guessEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows itself by the zero half of its first letters.
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0) return 'utf-16be';
  return 'utf-8';
}

// Node 20 decodes "windows-1252" as Latin-1, which lacks these characters for the bytes 0x80 to 0x9f.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(guessEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('latin1').decode(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
  }
}

/** The text without a byte order mark, and with every line ending as "\n". */
export function tidyText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

export const looksLikeZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

/** Reads text as editors really save it: UTF-8, UTF-16 or Windows-1252, with any line ending. */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  if (looksLikeZip(bytes)) throw new InputError(`${fileName} is an archive. Unpack it and use the files inside.`);
  const text = decode(bytes);
  if (text.includes('\0')) throw new InputError(`${fileName} is not a text file.`);
  return tidyText(text);
}

/** A data file is read as text, unless its ending or a control character shows that it is binary. */
export function decodeData(bytes: Uint8Array, fileName: string): string {
  const text = decode(bytes);
  return /\.bin$/i.test(fileName) || /[^\P{Cc}\t\n\r]/u.test(text) ? textOfBinary(bytes) : tidyText(text);
}
