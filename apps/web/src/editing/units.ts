// Amounts as people type them.
import type { Vec3 } from '@inktrack/geometry';

export const STUD_MM = 8;

/** How much of the measure's own unit each spelling is. */
const UNITS = {
  length: [
    [/^(mm|millimet(re|er)s?)?$/, 1],
    [/^(cm|centimet(re|er)s?)$/, 10],
    [/^(m|met(re|er)s?)$/, 1000],
    [/^(in|inch|inches|"|”|″|'')$/, 25.4],
    [/^(ft|foot|feet|'|’|′)$/, 304.8],
    [/^studs?$/, STUD_MM],
  ],
  angle: [
    [/^(°|º|deg|degrees?)?$/, 1],
    [/^(turns?|rotations?)$/, 360],
    [/^(rad|radians?)$/, 180 / Math.PI],
  ],
  weight: [
    [/^(g|grams?)?$/, 1],
    [/^(kg|kilos?|kilograms?)$/, 1000],
    [/^(oz|ounces?)$/, 28.349523125],
    [/^(lbs?|pounds?)$/, 453.59237],
  ],
  number: [
    [/^[x×]?$/, 1],
    [/^%$/, 0.01],
  ],
  count: [[/^$/, 1]],
} satisfies Record<string, [RegExp, number][]>;

export type Measure = keyof typeof UNITS;

function numberIn(digits: string): number {
  // "1,250" may be a little over one, or over a thousand.
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) return Number.NaN;
  const fraction = digits.replaceAll(',', '.').match(/^(?:(\d+) )?([\d.]+) ?[/:] ?([\d.]+)$/);
  return fraction
    ? Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3])
    : Number(digits.replace(',', '.'));
}

/** In mm, degrees or grams. Nothing if it cannot be read, or could mean two things. */
export function parseAmount(typed: string, measure: Measure): number | undefined {
  const spelled = typed.toLowerCase().replace(/[−–]/, '-').replace(/\s+/g, ' ').trim();
  const [, sign, digits, unit] = spelled.match(/^([-+]?) ?([.,]?\d(?:[\d.,/: ]*\d)?)[.,]? ?(\D*)$/) ?? [];
  const factor = UNITS[measure].find(([spelling]) => spelling.test(unit))?.[1];
  if (!digits || !factor) return undefined;
  const amount = Math.round((sign === '-' ? -1e6 : 1e6) * numberIn(digits) * factor) / 1e6 + 0;
  return Number.isFinite(amount) && (measure !== 'count' || Number.isInteger(amount)) ? amount : undefined;
}

export const formatAmount = (amount: number): string => String(Math.round(amount * 100) / 100 + 0);

/** Drops what is left over from turning, so that files hold 90 and not 89.99999999. */
export const tidy = (value: number): number => Math.round(value * 1000) / 1000 + 0;
export const tidyAll = ([x, y, z]: Vec3): Vec3 => [tidy(x), tidy(y), tidy(z)];
