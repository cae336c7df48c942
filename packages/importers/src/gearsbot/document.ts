import { InputError, isNestedBeyond, LIMITS, stemOf } from '@inktrack/formats';
import { checkSize, jsonOf, type NamedFile } from '../files.ts';

export const titleOf = (fileName: string): string =>
  stemOf(fileName.replaceAll('\\', '/')).trim().slice(0, 60) || 'GearsBot';

export function readJson(file: NamedFile): unknown {
  checkSize(file);
  const content = jsonOf(file);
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

/** How many are in the lists under this key, at any depth. It lets a huge file be refused before a schema sees it. */
export function countOf(holder: unknown, key: 'objects' | 'components'): number {
  const items: unknown = Object(holder)[key];
  return Array.isArray(items) ? items.reduce((sum, item) => sum + 1 + countOf(item, key), 0) : 0;
}
