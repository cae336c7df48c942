import { isBinary, type Program } from '@inktrack/formats';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { withBlocksAsPython } from '../blocks/preview.ts';
import { Sheet } from '../controls.tsx';
import { text } from '../text.ts';
import type { KeptWork } from './kept-work.ts';
import { faultOf, fetchRevision, listRevisions, type WorkFault } from './work-api.ts';

/** More would stall a slow laptop. */
const PREVIEW_LINES = 1500;

interface Answer<Value> {
  value?: Value;
  fault?: WorkFault;
  retry(): void;
}

/** Asks once, and again on a retry. */
function useAnswer<Value>(ask: () => Promise<Value>): Answer<Value> {
  const [answer, setAnswer] = useState<Omit<Answer<Value>, 'retry'>>({});
  const retry = (): void => {
    setAnswer({});
    ask().then(
      (value) => setAnswer({ value }),
      (error) => setAnswer({ fault: faultOf(error) }),
    );
  };
  useEffect(retry, []);
  return { ...answer, retry };
}

function Waiting({ fault, retry }: Answer<unknown>): JSX.Element {
  if (!fault) return <p class="hint">{text.loading}</p>;
  return (
    <div class="row" role="alert">
      <p>{text.work.faults[fault]}</p>
      <button type="button" onClick={retry}>
        {text.tryAgain}
      </button>
    </div>
  );
}

/** The files that differ from today's come first, with a mark on each line that today's lacks. */
function Files({ program, now }: { program: Program; now: Program }): JSX.Element {
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => box.current?.querySelector('mark')?.scrollIntoView({ block: 'nearest' }), []);
  const current = new Map(Object.entries(now.files));
  const isSame = ([path, source]: [string, string]): number => Number(current.get(path) === source);
  let room = PREVIEW_LINES;
  const sections = Object.entries(program.files)
    .sort((a, b) => isSame(a) - isSame(b))
    .map(([path, source]) => {
      const known = new Set(current.get(path)?.split('\n'));
      const all = isBinary(source) ? [] : source.trimEnd().split('\n');
      const lines = all.slice(0, room);
      room -= lines.length;
      return (
        <div key={path}>
          <h3>
            <bdi>{path}</bdi>
          </h3>
          <pre>
            {lines.map((line, index) => {
              const Line = known.has(line) || !line.trim() ? 'span' : 'mark';
              return <Line key={index}>{`${line}\n`}</Line>;
            })}
            {lines.length < all.length && '…'}
          </pre>
        </div>
      );
    });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: The keyboard must be able to scroll it.
    <section class="history-files" tabIndex={0} aria-label={text.work.preview} ref={box}>
      {sections}
    </section>
  );
}

function Preview({ work, id, isCurrent }: { work: KeptWork; id: string; isCurrent: boolean }): JSX.Element {
  const answer = useAnswer(() => fetchRevision(work.shelf, id));
  if (!answer.value) return <Waiting {...answer} />;
  const { draft } = answer.value;
  return (
    <>
      <Files program={withBlocksAsPython(draft)} now={withBlocksAsPython(work.workspace.shown.value)} />
      <div class="row">
        {!isCurrent && (
          <button type="submit" class="primary" onClick={() => work.restore(draft)}>
            {text.work.restore}
          </button>
        )}
        <p class="hint grow">{isCurrent ? text.work.isCurrent : text.work.restoreHint}</p>
      </div>
    </>
  );
}

/** The saved versions of a piece of work, to look at and to bring back. */
export function HistorySheet({ work, onClose }: { work: KeptWork; onClose(): void }): JSX.Element {
  const list = useAnswer(() => work.flush().then(() => listRevisions(work.shelf)));
  const [chosen, choose] = useState(0);
  const revisions = list.value;
  const isCurrent = (index: number): boolean => index === 0 && work.state.value === 'saved';
  return (
    <Sheet title={text.work.historyTitle} closeLabel={text.close} onClose={onClose}>
      {!revisions && <Waiting {...list} />}
      {revisions?.length === 0 && <p>{text.work.noHistory}</p>}
      {revisions?.[chosen] && (
        <div class="history">
          <fieldset class="history-list" aria-label={text.work.versions}>
            {revisions.map(({ id, savedAt, lines }, index) => (
              <button key={id} type="button" aria-pressed={index === chosen} onClick={() => choose(index)}>
                {isCurrent(index) ? text.work.now : text.work.savedAt(savedAt)}
                <small>{text.work.lines(lines)}</small>
              </button>
            ))}
          </fieldset>
          <div class="stack">
            <Preview key={revisions[chosen].id} work={work} id={revisions[chosen].id} isCurrent={isCurrent(chosen)} />
          </div>
        </div>
      )}
    </Sheet>
  );
}
