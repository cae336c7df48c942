import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useModule } from '../lazy.ts';
import { text } from '../text.ts';
import { NoticePage, WaitingPage } from './notice.tsx';

/**
 * A page whose code is fetched when it is first shown. What it will need next is fetched `alongside`,
 * and if one of those fails, its own place on the page says so.
 */
export function lazyPage<Props extends object>(
  load: () => Promise<(props: Props) => JSX.Element>,
  alongside: (() => Promise<unknown>)[] = [],
): (props: Props) => JSX.Element {
  const loadPage = async () => ({ Page: await load() });
  return (props) => {
    const module = useModule(loadPage);
    useEffect(() => void Promise.allSettled(alongside.map((loadPart) => loadPart())), []);
    if (module === 'failed')
      return (
        <NoticePage message={text.loadFailed}>
          <button type="button" class="primary" onClick={() => location.reload()}>
            {text.reload}
          </button>
        </NoticePage>
      );
    return module ? <module.Page {...props} /> : <WaitingPage message={text.loading} />;
  };
}
