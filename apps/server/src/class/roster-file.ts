// A class list, as people paste it or as spreadsheets save it.
import { decodeText, InputError, LIMITS, looksLikeZip } from '@inktrack/formats';
import { CLASS_LIMITS, nickname, type RosterLine } from '@inktrack/protocol';
import Papa from 'papaparse';

/** A heading with its accents, case, spaces and signs taken off. */
const HEADINGS = {
  nickname: /^(nick(name)?|displayname|preferredname|spitzname|pseudo|apodo)s?$/,
  first: /^((pupil|student)s?)?(first|firstname|givenname|forename|vorname|prenom|nombre|voornaam)s?$/,
  last: /^((pupil|student)s?)?(last|lastname|surname|familyname|nachname|nomdefamille|apellido|achternaam)s?$/,
  name: /^(((pupil|student|full|child|player)s?)?name|pupil|student|child|player|nom|eleve|schuler(in)?|alumno|naam)s?$/,
  team: /^(team|teamname|group|groupname|gruppe|groupe|equipe|equipo|grupo|groep)s?$/,
};
type Columns = Record<keyof typeof HEADINGS, number>;

/** A title may stand above the headings. */
const HEADING_ROWS = 10;
const ROW_NUMBER = /^\d+[.)]\s+|^[-*•]\s+/;
/** Numbers, dates and e-mail addresses are no names, and are never kept. */
const isName = (cell: string): boolean => /[\p{L}\p{So}]/u.test(cell) && !/\S@\S/.test(cell);
const plain = (cell: string): string =>
  cell
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z]/g, '');

interface Row {
  line: number;
  cells: string[];
}

/** The sign that the most lines have, so that a stray one in a name changes nothing. */
function delimiterOf(text: string): string {
  const lines = text.replace(/"[^"]*"/g, '').split('\n');
  const linesWith = (sign: string): number => lines.filter((line) => line.includes(sign)).length;
  return ['\t', ';', ','].reduce((best, sign) => (linesWith(sign) > linesWith(best) ? sign : best));
}

function rowsOf(text: string): Row[] {
  // Excel obeys a first line such as "sep=;".
  const [declaration = '', declared] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  const body = text.slice(declaration.length);
  const delimiter = declared ?? delimiterOf(body);
  const { data, errors } = Papa.parse<string[]>(body, { delimiter, newline: '\n' });
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed) throw new InputError(`Row ${(unclosed.row ?? 0) + 1} has a quotation mark that is never closed.`);
  return data
    .map((cells, i) => ({ line: i + 1, cells: cells.map((cell) => cell.replace(/\s+/g, ' ').trim()) }))
    .filter(({ cells }) => cells.some(Boolean) && !cells[0].startsWith('```'));
}

function columnsIn({ cells }: Row): Columns | undefined {
  const at = (heading: RegExp): number => cells.findIndex((cell) => heading.test(plain(cell)) && !/\d/.test(cell));
  const [nickname, first, last, name, team] = Object.values(HEADINGS).map(at);
  return Math.max(nickname, first, last, name) < 0 ? undefined : { nickname, first, last, name, team };
}

/** Without headings, a second column of words holds teams if most of its values repeat, and otherwise surnames. */
function guessColumns(rows: Row[]): Columns {
  const valuesIn = (column: number): string[] => rows.map(({ cells }) => cells[column] ?? '').filter(Boolean);
  const width = Math.min(50, Math.max(...rows.map(({ cells }) => cells.length)));
  const all = Array.from({ length: width }, (_, column) => column);
  const [first = 0, ...others] = all.filter((column) => valuesIn(column).some(isName));
  const repeats = (column: number): boolean => {
    const values = valuesIn(column);
    const shared = values.filter((value) => values.indexOf(value) !== values.lastIndexOf(value));
    const isWholeClass = new Set(values).size === 1 && values.length > 4;
    return !isWholeClass && (2 * shared.length > values.length || values.some((value) => /^team\b/i.test(value)));
  };
  const team = all.find((column) => column > first && repeats(column)) ?? -1;
  const last = others.find(
    (column) => column !== team && new Set(valuesIn(column)).size > Math.min(1, rows.length - 1),
  );
  return { nickname: -1, name: -1, first, last: last ?? -1, team };
}

/** From the shortest to the fullest. A surname is cut to its initial unless two pupils need more. */
function spellings(cells: string[], columns: Columns): string[] {
  const [nick, first, last, name] = [columns.nickname, columns.first, columns.last, columns.name].map((column) =>
    isName(cells[column] ?? '') ? cells[column].replace(ROW_NUMBER, '') : '',
  );
  if (nick) return [nick];
  const surname = last || (first ? name : '');
  if (first && surname) return [`${first} ${[...surname][0]}.`, `${first} ${surname}`];
  const whole = (first || name || last).replace(/^([^,]+), ([^,]+)$/, '$2 $1');
  const words = whole.split(' ');
  const isLong = [...whole].length > LIMITS.nameLength && words.length > 1;
  return isLong ? [`${words[0]} ${[...words[words.length - 1]][0]}.`, whole] : [whole];
}

function fitted(name: string, line: number, suffix = ''): string {
  const tidy = nickname.safeParse([...name].slice(0, LIMITS.nameLength - suffix.length).join('') + suffix).data;
  if (tidy === undefined) throw new InputError(`Row ${line} has no name that can be used.`);
  return tidy;
}

export function readRoster(bytes: Uint8Array): RosterLine[] {
  if (looksLikeZip(bytes) || (bytes[0] === 0xd0 && bytes[1] === 0xcf))
    throw new InputError('That is a whole spreadsheet. Save it as CSV, or copy its names and paste them.');
  const all = rowsOf(decodeText(bytes, 'The list'));
  const headed = all.slice(0, HEADING_ROWS).findIndex(columnsIn);
  let rows = all.slice(headed + 1);
  // One column that was copied out of a spreadsheet has no quotes around its commas.
  if (all[headed]?.cells.length === 1)
    rows = rows.map(({ line, cells }) => ({ line, cells: [cells.filter(Boolean).join(', ')] }));
  // Names typed on one line, with commas between them.
  if (headed < 0 && rows.length === 1 && rows[0].cells.filter(isName).length > 2)
    rows = rows[0].cells.filter(Boolean).map((cell) => ({ line: 1, cells: [cell] }));
  if (rows.length === 0) throw new InputError('The list has no names in it.');
  if (rows.length > CLASS_LIMITS.pupils)
    throw new InputError(`The list has ${rows.length} rows, and a class takes ${CLASS_LIMITS.pupils} pupils.`);

  const columns = (headed < 0 ? undefined : columnsIn(all[headed])) ?? guessColumns(rows);
  const options = rows.map(({ cells }) => spellings(cells, columns));
  const taken = new Set<string>();
  return rows.map(({ line, cells }, i) => {
    const [short, full = short] = options[i];
    const wanted = options.some((other, j) => j !== i && other[0] === short) ? full : short;
    const key = (name: string): string => name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
    let name = fitted(wanted, line);
    for (let number = 2; taken.has(key(name)); number++) name = fitted(wanted, line, ` ${number}`);
    taken.add(key(name));
    const team = cells[columns.team] ?? '';
    return { name, team: /[\p{L}\p{N}\p{So}]/u.test(team) ? fitted(team.replace(/^\d+$/, 'Team $&'), line) : null };
  });
}
