// Work that the server does not have yet. Each page has a key of its own, so two tabs never overwrite each other's.
import { type SaveRequest, WORK_VERSION } from '@inktrack/protocol';

export type Unsaved = Pick<SaveRequest, 'after' | 'isFreshStart' | 'draft'>;

export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');

function parsed(json: string | null): (Unsaved & { keptAt: number }) | undefined {
  try {
    const copy = JSON.parse(json ?? '{}');
    const { entry, files } = copy.draft.program;
    return copy.version === WORK_VERSION && typeof files[entry] === 'string' && Array.isArray(copy.after)
      ? copy
      : undefined;
  } catch {
    return undefined;
  }
}

export class LocalCopy {
  private readonly prefix: string;
  private readonly key: string;

  constructor(slot: string) {
    this.prefix = `inktrack.work:${encodeURIComponent(slot)}:`;
    this.key = this.prefix + randomId();
  }

  /** Takes over the newest copy that another page left. If that page is still open, it writes its own again. */
  adopt(): Unsaved | undefined {
    try {
      const [newest] = Object.keys(localStorage)
        .filter((key) => key.startsWith(this.prefix))
        .flatMap((key) => {
          const copy = parsed(localStorage.getItem(key));
          return copy ? [{ key, copy }] : [];
        })
        .sort((a, b) => b.copy.keptAt - a.copy.keptAt);
      if (!newest) return undefined;
      localStorage.removeItem(newest.key);
      this.write(newest.copy);
      return newest.copy;
    } catch {
      return undefined;
    }
  }

  /** False if storage is blocked or full. */
  write({ after, isFreshStart, draft }: Unsaved): boolean {
    try {
      localStorage.setItem(
        this.key,
        JSON.stringify({ version: WORK_VERSION, keptAt: Date.now(), after, isFreshStart, draft }),
      );
      return true;
    } catch {
      return false;
    }
  }

  clear(): void {
    try {
      localStorage.removeItem(this.key);
    } catch {
      // Blocked storage holds nothing.
    }
  }
}
