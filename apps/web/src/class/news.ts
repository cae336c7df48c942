import { signal } from '@preact/signals';
import { useEffect, useMemo } from 'preact/hooks';
import type { Problem } from '../text.ts';
import { type ClassApi, faultOf } from './class-api.ts';

const EVERY_MS = { shown: 1500, hidden: 6000 };
const FINAL: Problem[] = ['badKey', 'noSuchTournament'];

/** Keeps a view up to date by asking again and again, which works through any school's proxy and outlasts a restart. */
export class News<View> {
  readonly view = signal<View | undefined>(undefined);
  readonly problem = signal<Problem | undefined>(undefined);
  private tag = '';
  private asked = 0;
  private timer: number | undefined;
  private isStopped = false;

  constructor(
    private readonly api: ClassApi,
    private readonly path: string,
  ) {}

  /** It never rejects. An answer to an earlier question is dropped, since it may be older. */
  readonly refresh = async (): Promise<void> => {
    if (this.isStopped) return;
    clearTimeout(this.timer);
    const turn = ++this.asked;
    try {
      const response = await this.api.send(this.path, { headers: this.tag ? { 'if-none-match': this.tag } : {} });
      const view: View | undefined = response.status === 304 ? this.view.peek() : await response.json();
      if (turn !== this.asked) return;
      this.tag = response.headers.get('etag') ?? '';
      this.view.value = view;
      this.problem.value = undefined;
    } catch (error) {
      if (turn !== this.asked) return;
      this.problem.value = faultOf(error).problem;
    }
    if (!this.isOver) this.timer = window.setTimeout(this.refresh, document.hidden ? EVERY_MS.hidden : EVERY_MS.shown);
  };

  /** Whether asking again would not help. */
  get isOver(): boolean {
    return FINAL.some((problem) => problem === this.problem.value);
  }

  start(): () => void {
    void this.refresh();
    document.addEventListener('visibilitychange', this.refresh);
    return () => {
      this.isStopped = true;
      document.removeEventListener('visibilitychange', this.refresh);
    };
  }
}

export function useNews<View>(api: ClassApi, path: string): News<View> {
  const news = useMemo(() => new News<View>(api, path), [api, path]);
  useEffect(() => news.start(), [news]);
  return news;
}
