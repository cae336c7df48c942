// A program's files are texts, so a binary one travels as a mark and its bytes in Base64.

/** It starts with a code point that Unicode keeps out of all text. */
const MARK = '\uFDD0base64:';
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

export const base64Of = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

/** Empty if it is not Base64. */
export function bytesOfBase64(coded: string): Uint8Array<ArrayBuffer> {
  const text = coded.length % 4 === 0 && BASE64.test(coded) ? atob(coded) : '';
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export const textOfBinary = (bytes: Uint8Array): string => MARK + base64Of(bytes);

export const isBinary = (text: string): boolean => text.startsWith(MARK);

/** What a program reads from one of its files. */
export function bytesOfFile(text: string): Uint8Array<ArrayBuffer> {
  const coded = isBinary(text) ? text.slice(MARK.length) : undefined;
  if (coded === undefined || coded.length % 4 !== 0 || !BASE64.test(coded)) return new TextEncoder().encode(text);
  return bytesOfBase64(coded);
}
