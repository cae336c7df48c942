import { unescape as unescapeUrl } from 'node:querystring';
import { type Logger, pino, stdTimeFunctions } from 'pino';

export type { Logger };

const HIDDEN = '[hidden]';
/** Hiding a shorter one would spoil ordinary words, and so give it away. */
const SHORTEST_SECRET = 4;
/** What an error from a library may quote: a URL's password, a key or a device's secret, and the text of a record. */
const TELLTALES = [/(?<=:\/\/)[^\s/]*(?=@)/g, /[0-9a-f]{32,}/gi, /(?<=Unexpected token ).*(?= is not valid JSON)/gs];

export interface LogOptions {
  /** Hears only the text of each fault, in place of `writeLog`. */
  log?: (message: string) => void;
  /** Takes each line of JSON. By default they go to standard error. */
  writeLog?: (line: string) => void;
  logLevel?: 'error' | 'warn' | 'info' | 'debug';
}

interface Secrets {
  password?: string;
  metricsToken?: string;
  databaseUrl?: string;
  redisUrl?: string;
}

function passwordsIn(url = ''): string[] {
  if (!URL.canParse(url)) return [];
  const { password, searchParams } = new URL(url);
  return [password, unescapeUrl(password), ...searchParams.getAll('password')];
}

/** Nothing logs a secret on purpose. This is for the causes of faults, which other people's code words. */
function censor({ password = '', metricsToken = '', databaseUrl, redisUrl }: Secrets): (text: string) => string {
  const known = [password, metricsToken, ...passwordsIn(databaseUrl), ...passwordsIn(redisUrl)];
  const secrets = [...known.filter(({ length }) => length >= SHORTEST_SECRET), ...TELLTALES];
  return (text) => secrets.reduce<string>((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
}

export function openLogger(options: LogOptions & Secrets): Logger {
  const { log, logLevel = 'warn', writeLog = (line) => process.stderr.write(line) } = options;
  const hide = censor(options);
  const hideText = (value: unknown): unknown => (typeof value === 'string' ? hide(value) : value);
  return pino(
    {
      level: log ? 'error' : logLevel,
      timestamp: stdTimeFunctions.isoTime,
      serializers: { msg: hideText },
      formatters: {
        level: (level) => ({ level }),
        log: (fields) => Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, hideText(value)])),
      },
    },
    { write: log ? (line) => log(JSON.parse(line).msg) : writeLog },
  );
}
