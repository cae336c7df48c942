import { type Logger, pino } from 'pino';

export type { Logger };

export interface LogOptions {
  /** Hears the text of each fault, in place of standard error. */
  log?: (message: string) => void;
}

export function openLogger({ log = console.error }: LogOptions): Logger {
  return pino({ level: 'error' }, { write: (line) => log(JSON.parse(line).msg) });
}
