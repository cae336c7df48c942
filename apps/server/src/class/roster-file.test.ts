import { nickname } from '@inktrack/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRoster } from './roster-file.ts';

const read = (content) =>
  readRoster(typeof content === 'string' ? Buffer.from(content) : content).map(({ name, team }) =>
    team ? `${name} (${team})` : name,
  );

const CLEAN = 'Name,Team\nZoë,Red\nBo,Red\nCy,\n';

test.each([
  ['clean', CLEAN],
  ['with a BOM and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['with old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['in Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['as Excel’s Unicode text', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['with semicolons', CLEAN.replaceAll(',', ';')],
  ['with a declared separator', `sep=|\n${CLEAN.replaceAll(',', '|')}`],
  ['with all in quotes', '"NAME","TEAM"\n"Zoë","Red"\n"Bo","Red"\n"Cy",""'],
  [
    'with a title, and empty rows and columns',
    'Class 7b,,,\n,,,\n,Group , Pupil name,\n,Red, Zoë ,\n,Red,Bo,\n,,Cy,\n,,,\n',
  ],
  ['with other columns', 'No.,E-mail,Name,Team\n1,z@school.example,Zoë,Red\n2,b@school.example,Bo,Red\n3,,Cy,'],
  ['without headings', 'Zoë\tRed\nBo\tRed\nCy'],
  ['with decomposed accents', CLEAN.normalize('NFD')],
])('a list %s', (_, content) => {
  expect(read(content)).toEqual(['Zoë (Red)', 'Bo (Red)', 'Cy']);
});

test.each([
  ['Ada\nBo\n\nCy', ['Ada', 'Bo', 'Cy']],
  ['1. Ada\n2. Bo', ['Ada', 'Bo']],
  ['Ada, Bo, Cy', ['Ada', 'Bo', 'Cy']],
  ['Sam\nsam\nSam', ['Sam', 'sam 2', 'Sam 3']],
  ['Surname;First name\nStone;Sam\nSand;Sam\nReed;Ada', ['Sam Stone', 'Sam Sand', 'Ada R.']],
  ['Name;Vorname;Gruppe\nRoth;Ada;1', ['Ada R. (Team 1)']],
  ['Ada,Reed\nBo,Stone\nCy,Stone\nDi,Sand', ['Ada R.', 'Bo S.', 'Cy S.', 'Di S.']],
  ['Student\n"Reed, Ada"\nMaximiliana Featherstonehaugh', ['Ada Reed', 'Maximiliana F.']],
  ['Ada,7b\nBo,7b\nCy,7b\nDi,7b\nEd,7b', ['Ada', 'Bo', 'Cy', 'Di', 'Ed']],
  ['Name\nReed, Ada\nStone, Bo', ['Ada Reed', 'Bo Stone']],
  ['Name,Team\nAda;),Red\nB\to,Red', ['Ada;) (Red)', 'B o (Red)']],
  ['```csv\nAda\n```', ['Ada']],
  ['Player 1\nPlayer 2', ['Player 1', 'Player 2']],
])('%j is %j', (content, names) => {
  expect(read(content)).toEqual(names);
});

test.each([
  ['Name\n', 'no names'],
  ['Name,Team\nAda,Red\n,Red', 'Row 3 has no name'],
  ['Ada\n"Bo\nCy', 'Row 2 has a quotation mark'],
  ['Ada\n'.repeat(101), '101 rows'],
  ['PK\x03\x04', 'Save it as CSV'],
])('%j is refused: %s', (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});

test('any text gives usable names that differ, or a message', () => {
  const piece = fc.constantFrom(...'aAé1 ,;\t\n"@=.', 'Name', 'Team', '😀', '\u202e');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 60 }), (pieces) => {
      try {
        const names = readRoster(Buffer.from(pieces.join(''))).map(({ name }) => name);
        expect([...new Set(names)].map((name) => nickname.parse(name))).toEqual(names);
      } catch (error) {
        expect(error.message).toMatch(/^(Row \d+|The list) has/);
      }
    }),
  );
});
