import { printable } from './terminal.ts';

export const LOG_FORMATS = ['json', 'text'] as const;
export const LOG_LEVELS = ['error', 'warn', 'info', 'debug'] as const;

function readable(json: string): string {
  const { level, time, msg, pid: _pid, hostname: _hostname, ...fields } = JSON.parse(json);
  const details = Object.entries(fields).map(([name, value]) => ` ${name}=${JSON.stringify(value)}`);
  const clock = new Date(time).toLocaleTimeString('en-GB');
  // Indented, so that no text in a message can pass for a line of its own.
  return `${printable(`${clock} ${level}: ${msg}${details.join('')}`).replaceAll('\n', '\n  ')}\n`;
}

/** Writes the log to standard error: as text for a person at a terminal, and otherwise as JSON. */
export function logWriter(format: (typeof LOG_FORMATS)[number] | undefined): (json: string) => void {
  const isText = format ? format === 'text' : process.stderr.isTTY;
  // A log collector that has gone must not take the server with it.
  process.stderr.on('error', () => {});
  return (json) => process.stderr.write(isText ? readable(json) : json);
}
