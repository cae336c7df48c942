import { LIMITS } from './limits.ts';

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE] = [...'"\\,[{'].map((sign) => sign.charCodeAt(0));

/** An empty list or object counts twice, and takes about that much more memory. */
function valuesIn(json: string): number {
  let count = 1;
  for (let at = 0, isQuoted = false; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (code === BACKSLASH) at++;
    else if (!isQuoted && (code === COMMA || code === BRACKET || code === BRACE)) count++;
  }
  return count;
}

/** Reads the JSON in one compressed file. A few kilobytes could otherwise unpack to millions of objects. */
export class PackedJson {
  private valuesLeft: number = LIMITS.packedValues;

  /** Call it for each part of the file, before its JSON is read. */
  allowFor(packedBytes: number): this {
    this.valuesLeft += LIMITS.valuesPerPackedByte * packedBytes;
    return this;
  }

  parse(json: string): unknown {
    this.valuesLeft -= valuesIn(json);
    if (this.valuesLeft < 0) throw new RangeError('It holds too many values for its size.');
    return JSON.parse(json);
  }
}
