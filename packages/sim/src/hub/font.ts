// Letters three lights wide and five high, drawn for Inktrack. After each comes a digit for each of its rows, in which 4 is
// the left light and 1 the right.
const LETTERS = [
  '075557 126227 271747 371317 455711 574717 674757 771122 875757 975717 A25755 B65656 C34443 D65556',
  'E74647 F74644 G34553 H55755 I72227 J11152 K55655 L44447 M57755 N65555 O25552 P65644 Q25563 R65655',
  'S34216 T72222 U55557 V55552 W55775 X55255 Y55222 Z71247 !22202 "55000 #57575 $36236 %51245',
  "&25253 '22000 (12221 )42224 *52725 +02720 ,00024 -00700 .00002 /11244 :02020 ;02024 <12421 =07070",
  '>42124 ?61202 @75743 [32223 \\44211 ]62226 ^25000 _00007 `42000 {32623 |22222 }62326 ~03600',
];
const ROWS = new Map(LETTERS.flatMap((line) => line.split(' ').map((letter) => [letter[0], letter.slice(1)])));

/** Digits two lights wide, so that two fit side by side. 2 is the left light and 1 the right. */
const HALF_DIGITS = ['33333', '11111', '31323', '31313', '22311', '32313', '32333', '31111', '33033', '33313'];

export const LETTER_WIDTH = 3;

/** Small letters look like capitals, and anything unknown like a question mark. */
export function isLit(character: string, row: number, column: number): boolean {
  const rows = character === ' ' ? undefined : (ROWS.get(character.toUpperCase()) ?? ROWS.get('?'));
  return column >= 0 && column < LETTER_WIDTH && (Number(rows?.[row]) & (4 >> column)) !== 0;
}

export function isLitInHalfDigit(digit: number, row: number, column: number): boolean {
  return (Number(HALF_DIGITS[digit][row]) & (2 >> column)) !== 0;
}
