import { decodeText, InputError, isNestedBeyond, LIMITS, parseJson, stemOf } from '@inktrack/formats';
import { checkSize, type NamedFile } from '../files.ts';

export const titleOf = (fileName: string): string =>
  stemOf(fileName.replaceAll('\\', '/')).trim().slice(0, 60) || 'GearsBot';

export function readJson(file: NamedFile): unknown {
  checkSize(file);
  const content = parseJson(decodeText(file.bytes, file.name), file.name);
  // Each level is an object in a list, with the file's own above and a position below.
  if (isNestedBeyond(content, 2 * LIMITS.nesting))
    throw new InputError(`${file.name} is nested more than ${LIMITS.nesting} levels deep.`);
  return content;
}

/** GearsBot's files do not say what they are, and it tells them apart in this way. */
export function kindOfJson(content: unknown): 'robot' | 'world' | undefined {
  if (typeof content !== 'object' || content === null) return undefined;
  if ('format' in content && typeof content.format === 'string' && content.format.startsWith('inktrack-'))
    return undefined;
  if ('worldName' in content) return 'world';
  return 'bodyHeight' in content ? 'robot' : undefined;
}
