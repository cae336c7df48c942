import { isIP } from 'node:net';
import { domainToASCII } from 'node:url';
import { LIMITS, type Start, startSchema } from '@inktrack/formats';
import { wrapDeg } from '@inktrack/geometry';
import { HUB_BUTTONS, MOST_NOISE, NOISE_NAMES, type Noise } from '@inktrack/protocol';
import type { Press } from '@inktrack/runner';
import { InvalidArgumentError } from 'commander';

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

const toNumber = (text: string): number => (DECIMAL.test(text) ? Number(text) : Number.NaN);

export function numberFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (!(value >= min && value <= max)) throw new InvalidArgumentError(`Expected a number from ${min} to ${max}.`);
    return value;
  };
}

export function wholeNumberFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (!(Number.isInteger(value) && value >= min && value <= max)) {
      throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
    }
    return value;
  };
}

export function oneOf<Name extends string>(names: readonly Name[]): (text: string) => Name {
  return (text) => {
    const name = names.find((each) => each === text.toLowerCase());
    if (!name) throw new InvalidArgumentError(`Expected one of: ${names.join(', ')}.`);
    return name;
  };
}

export function addStart(text: string, earlier: Start[] = []): Start[] {
  const [x, y, heading, ...extra] = text.split(',').map(toNumber);
  const start = startSchema.safeParse({ x, y, heading: wrapDeg(heading) }).data;
  if (!start || extra.length > 0)
    throw new InvalidArgumentError('Expected X,Y,HEADING in mm and degrees, such as -500,0,90.');
  return [...earlier, start];
}

export const addWord = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function addNoiseSize(text: string, earlier: Partial<Noise> = {}): Partial<Noise> {
  const [typed, size = '', ...extra] = text.split('=');
  const name = NOISE_NAMES.find((each) => each.toLowerCase() === typed.trim().toLowerCase());
  if (!name || extra.length > 0)
    throw new InvalidArgumentError(
      `Expected NAME=SIZE, such as slipPercent=2. The names are: ${NOISE_NAMES.join(', ')}.`,
    );
  return { ...earlier, [name]: numberFrom(0, MOST_NOISE[name])(size) };
}

export function addPress(text: string, earlier: Press[] = []): Press[] {
  const [name, time = '', ...extra] = text.split('@');
  const button = HUB_BUTTONS.find((each) => each === name.trim().toLowerCase().replace('centre', 'center'));
  const seconds = toNumber(time);
  if (!button || !(seconds >= 0 && seconds <= LIMITS.matchSeconds) || extra.length > 0)
    throw new InvalidArgumentError(
      `Expected BUTTON@SECONDS, such as center@1.5. The buttons are: ${HUB_BUTTONS.join(', ')}.`,
    );
  return [...earlier, { button, seconds }];
}

export function webAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new InvalidArgumentError('Expected an address with no path, such as https://robots.example.org.');
  }
  return url.origin;
}

export function hostName(text: string): string {
  const host = text.trim().replace(/^\[(.*)\]$/, '$1');
  if (isIP(host)) return host;
  const name = /^[\p{L}\p{N}_.-]+$/u.test(host) ? domainToASCII(host).replace(/\.$/, '') : '';
  if (!name) throw new InvalidArgumentError('Expected a host name or an IP address, with no port.');
  return name;
}

export const addHostNames = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text
    .trim()
    .split(/[\s,]+/)
    .map(hostName),
];
