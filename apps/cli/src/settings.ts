// Settings that come from the environment. No error here shows a value, since a value may be a misplaced secret.
import { readFileSync } from 'node:fs';
import { InputError } from '@inktrack/formats';
import { type Command, InvalidArgumentError, type Option } from 'commander';

const SECRETS = ['INKTRACK_PASSWORD', 'INKTRACK_METRICS_TOKEN', 'DATABASE_URL', 'REDIS_URL'] as const;
const FOR_DEVELOPERS = /^INKTRACK_(CHROMIUM$|DEV_|TEST_)/;
const READ_FAILURES: Record<string, string> = {
  ENOENT: 'does not exist',
  EACCES: 'this user may not read',
  EISDIR: 'is a folder',
};

const variableOf = (option: Option): string => `INKTRACK_${option.name().toUpperCase().replaceAll('-', '_')}`;
/** An empty variable is how a compose file or a unit leaves one out. */
const given = (name: string): string | undefined => process.env[name]?.trim() || undefined;

function yesOrNo(text: string): boolean {
  if (/^(1|true|yes|on)$/i.test(text)) return true;
  if (/^(0|false|no|off)$/i.test(text)) return false;
  throw new InvalidArgumentError('Expected true or false.');
}

function parsed(option: Option, text: string): unknown {
  try {
    return option.isBoolean() ? yesOrNo(text) : (option.parseArg?.(text, undefined) ?? text);
  } catch (error) {
    if (!(error instanceof InvalidArgumentError)) throw error;
    throw new InputError(`${variableOf(option)} is invalid. ${error.message}`);
  }
}

/** Lets variables stand in for a command's flags: all of them, or those named. A flag wins. */
export function takeVariables(command: Command, only?: string[]): void {
  command.configureOutput({ outputError: (text, write) => write(text.replace(/:\/\/.*@/gs, '://[hidden]@')) });
  command.hook('preAction', () => {
    for (const option of command.options) {
      const [key, text] = [option.attributeName(), given(variableOf(option))];
      if (text && (!only || only.includes(key)) && command.getOptionValueSource(key) !== 'cli')
        command.setOptionValueWithSource(key, parsed(option, text), 'env');
    }
  });
}

export function unknownVariables({ options }: Command): string[] {
  const known = [...options.map(variableOf), ...SECRETS.flatMap((name) => [name, `${name}_FILE`])];
  return Object.keys(process.env).filter(
    (name) => name.startsWith('INKTRACK_') && !known.includes(name) && !FOR_DEVELOPERS.test(name),
  );
}

function readSecretFile(name: string, path: string): string {
  try {
    const bytes = readFileSync(path);
    // PowerShell's `>` writes UTF-16.
    return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes).trim();
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : '';
    throw new InputError(`${name} names a file that ${READ_FAILURES[code] ?? 'cannot be read as text'}.`);
  }
}

/** From the variable, or from the file that `NAME_FILE` names. */
export function secret(name: (typeof SECRETS)[number]): string | undefined {
  const [value, path] = [given(name), given(`${name}_FILE`)];
  if (!path) return value;
  if (value) throw new InputError(`${name} and ${name}_FILE are both set. Keep one.`);
  const text = readSecretFile(`${name}_FILE`, path);
  if (!text) throw new InputError(`${name}_FILE names a file that is empty.`);
  if (/[\r\n]/.test(text)) throw new InputError(`${name}_FILE names a file with more than one line.`);
  return text;
}

const ENCODE = 'Write any / ? # or @ in its password as %2F %3F %23 or %40.';

export function databaseUrl(): string | undefined {
  const url = secret('DATABASE_URL');
  if (!url) return undefined;
  if (!/^postgres(ql)?:\/\//i.test(url))
    throw new InputError(
      'DATABASE_URL must begin with postgres://. Without it, Inktrack uses a file in its data folder.',
    );
  // PostgreSQL's may leave out the host, to mean a local socket.
  if (!isSound(url.replace('@/', '@localhost/'))) throw new InputError(`DATABASE_URL is not a valid URL. ${ENCODE}`);
  return url;
}

export function redisUrl(): string | undefined {
  const url = secret('REDIS_URL');
  if (!url) return undefined;
  if (!/^rediss?:\/\//i.test(url)) throw new InputError('REDIS_URL must begin with redis:// or rediss://.');
  if (!isSound(url)) throw new InputError(`REDIS_URL is not a valid URL. ${ENCODE}`);
  if (/^\/\D/.test(new URL(url).pathname))
    throw new InputError('REDIS_URL must name its database by a number, as in /1, or not at all.');
  if (!databaseUrl())
    throw new InputError('REDIS_URL needs DATABASE_URL: the processes of a cluster share PostgreSQL.');
  return url;
}

/** A password that is not encoded can pass for a port and a path, which an error would then quote. */
function isSound(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url !== undefined && !`${url.pathname}${url.hash}${[...url.searchParams.keys()]}`.includes('@');
}
