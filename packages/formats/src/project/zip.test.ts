import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../input-error.ts';
import { programOf, zipOf } from '../testing/archives.ts';

const FILES = { 'main.py': `import robot\n${'print("hello")\n'.repeat(20)}`, 'robot.py': 'WHEEL = 56\n' };
const ZEROS = zipOf({ 'main.py': 'pass', 'zeros.txt': Buffer.alloc(30_000_000) });
const openZip = (bytes) => programOf({ 'team.zip': bytes });

/** Changes a field of the last entry in the directory. The offsets are those of the zip specification. */
function withField(zip, offset, value, bytes) {
  const copy = Buffer.from(zip);
  copy.writeUIntLE(value, copy.lastIndexOf('PK\x01\x02') + offset, bytes);
  return copy;
}

test('a bomb is refused, whether or not it admits its size', () => {
  expect(() => openZip(ZEROS)).toThrow('team.zip looks like a zip bomb');
  expect(() => openZip(withField(ZEROS, 24, 100, 4))).toThrow('team.zip looks like a zip bomb');
});

test.each(['../a.py', 'a/../../b.txt', '..\\a.py', '/etc/a', 'C:\\a.py'])('the path %s is refused', (path) => {
  expect(() => openZip(zipOf({ ...FILES, [path]: '' }))).toThrow(`team.zip has a path that leads outside it: ${path}`);
});

test('a password and an unknown method are named', () => {
  expect(() => openZip(withField(zipOf(FILES), 8, 1, 2))).toThrow('locked with a password');
  expect(() => openZip(withField(zipOf(FILES), 10, 14, 2))).toThrow('compressed in an unusual way');
});

test.each([
  ['a DOS code page', '\x90quipe \x9b.py', 'Équipe ø.py'],
  ['UTF-8 that is not marked', '\xc3\x89quipe .py', 'Équipe .py'],
])('a name in %s is read', (_, stored, entry) => {
  const zip = zipOf({ 'xxxxxxxx.py': 'pass' }).toString('latin1').replaceAll('xxxxxxxx.py', stored);
  expect(openZip(Buffer.from(zip, 'latin1')).entry).toBe(entry);
});

test('sizes and names in extra fields are used', () => {
  const size = Buffer.from([4, 0, 0, 0, 0, 0, 0, 0]);
  const name = Buffer.concat([Buffer.from([1, 0, 0, 0, 0]), Buffer.from('中.py')]);
  const zip = zipOf({ '_.py': 'pass' }, { extra: { 2: size, 28789: name } });
  // The zipper keeps field 1 for itself.
  zip[zip.lastIndexOf('\x02\0\x08\0')] = 1;
  expect(openZip(withField(zip, 24, 0xffff_ffff, 4)).files).toEqual({ '中.py': 'pass' });
});

test('a damaged zip gives an error for the user, or text that is intact', () => {
  const zips = fc.constantFrom(zipOf(FILES), zipOf(FILES, { level: 0 }));
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
  fc.assert(
    fc.property(zips, damage, fc.option(fc.nat(400), { freq: 2 }), (zip, changes, cut) => {
      const bytes = Buffer.from(zip.subarray(0, cut ?? zip.length));
      for (const [at, value] of changes) bytes[at % zip.length] = value;
      let texts = [];
      try {
        texts = Object.values(openZip(bytes).files);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      expect(Object.values(FILES)).toEqual(expect.arrayContaining(texts));
    }),
    { numRuns: 2000 },
  );
});
