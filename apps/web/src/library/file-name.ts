import type { ModeName } from '@inktrack/protocol';

/** Such as tron-2026-03-14-093005, in local time, so that a folder of them sorts by age. */
export function matchFileName(mode: ModeName, startedAt: number | undefined): string {
  if (startedAt === undefined) return mode;
  const local = new Date(startedAt - new Date(startedAt).getTimezoneOffset() * 60_000);
  return `${mode}-${local.toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '')}`;
}
