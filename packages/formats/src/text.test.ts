import { expect, test } from 'vitest';
import { decodeText } from './text.ts';

const TEXT = '# “Café” 5€\nprint(1)\n';
const utf16 = Buffer.from(TEXT, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)],
  ['lone CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16 with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16 without one', utf16],
  ['big-endian UTF-16', Buffer.from(utf16).swap16()],
  ['Windows-1252', Buffer.from('# \x93Caf\xe9\x94 5\x80\nprint(1)\n', 'latin1')],
])('%s gives the same text', (_, bytes) => {
  expect(decodeText(bytes, 'a.py')).toBe(TEXT);
});

test('an archive or a picture is named as such', () => {
  expect(() => decodeText(Buffer.from('PK\x03\x04rest'), 'a.py')).toThrow('a.py is an archive');
  expect(() => decodeText(Buffer.from('\x89PNG\r\n\x1a\n\0\0\0', 'latin1'), 'a.py')).toThrow('a.py is not a text file');
});
