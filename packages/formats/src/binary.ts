// A program's files are texts, so a binary one travels as a mark and its bytes in Base64.

/** It starts with a code point that Unicode keeps out of all text. */
const MARK = '\uFDD0base64:';
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

export function textOfBinary(bytes: Uint8Array): string {
  return MARK + btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export const isBinary = (text: string): boolean => text.startsWith(MARK);

/** What a program reads from one of its files. */
export function bytesOfFile(text: string): Uint8Array<ArrayBuffer> {
  const coded = isBinary(text) ? text.slice(MARK.length) : undefined;
  if (coded === undefined || coded.length % 4 !== 0 || !BASE64.test(coded)) return new TextEncoder().encode(text);
  return Uint8Array.from(atob(coded), (character) => character.charCodeAt(0));
}
