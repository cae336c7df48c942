import { decodeText, hasMoreValues, InputError, LIMITS, parseJson } from '@inktrack/formats';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** A file that another one names is not among those that the user gave. */
export class MissingFile extends InputError {
  constructor(
    readonly wanted: string,
    by: string,
  ) {
    super(`${by} needs the file ${wanted}. Choose them together.`);
  }
}

export const isDataUrl = (url: string): boolean => /^data:/i.test(url);

const lastPart = (path: string): string => path.split(/[\\/]/).at(-1) ?? '';

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** "https://example.org/maps/My%20Mat.png?raw=1" gives "My Mat.png". */
export const fileNameIn = (url: string): string => lastPart(unescaped(url.replace(/[?#].*/s, ''))).slice(0, 200);

function bytesOfDataUrl(url: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (letter) => letter.charCodeAt(0));
  } catch {
    return undefined;
  }
}

/** What a URL stands for: its own data, or the given file of the same name in any letter case. Nothing is fetched. */
export function bytesAt(url: string, files: NamedFile[]): Uint8Array | undefined {
  if (isDataUrl(url)) return bytesOfDataUrl(url);
  const plain = (name: string): string => name.normalize().toLowerCase();
  const wanted = [fileNameIn(url), lastPart(url)].map(plain);
  const alike = files.filter(({ name }) => wanted.includes(plain(lastPart(name))));
  const path = plain(`/${unescaped(url)}`);
  return (alike.find(({ name }) => path.endsWith(plain(`/${name}`))) ?? alike[0])?.bytes;
}

export function checkSize({ name, bytes }: NamedFile): void {
  if (bytes.length > LIMITS.dataFileBytes)
    throw new InputError(`${name} is larger than ${LIMITS.dataFileBytes / 1e6} MB.`);
}

/** A schema takes seconds over a million values, so a file with more is refused before one sees it. */
export function jsonOf({ name, bytes }: NamedFile): unknown {
  const content = parseJson(decodeText(bytes, name), name);
  if (hasMoreValues(content, LIMITS.importedValues))
    throw new InputError(`${name} has more than ${LIMITS.importedValues} values in its JSON.`);
  return content;
}
