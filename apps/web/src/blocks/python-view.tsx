import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { download } from '../files/download.ts';
import { text } from '../text.ts';
import type { BlockWork } from './block-work.ts';
import { FILE_NAME } from './failure.ts';
import type { Python } from './python/generate.ts';

const TOKEN = /("(?:\\.|[^"\\])*"|[\p{L}\p{M}\p{N}_]+)/u;
const KEYWORD = /^(and|break|def|elif|else|for|from|global|if|import|in|not|or|pass|return|while|True|False)$/;

function coloured(code: string): (JSX.Element | string)[] {
  return code.split(TOKEN).map((token, index) => {
    const kind = token[0] === '"' ? 'string' : /^\d/.test(token) ? 'number' : KEYWORD.test(token) && 'keyword';
    if (!kind) return token;
    return (
      <span key={index} class={kind}>
        {token}
      </span>
    );
  });
}

function Lines({ work, python: { lines } }: { work: BlockWork; python: Python }): JSX.Element {
  const litId = work.runningId.value ?? work.failure.value?.blockId ?? work.selectedId.value;
  const contents = useMemo(() => lines.map(({ code }) => coloured(`${code}\n`)), [lines]);
  const box = useRef<HTMLElement>(null);
  // The imports come first, but the end is what the blocks say.
  useEffect(() => {
    box.current?.scrollTo(0, box.current.scrollHeight);
  }, []);
  useEffect(() => {
    const line = box.current?.querySelector<HTMLElement>('.lit');
    if (!line || !box.current) return;
    const { scrollTop, clientHeight } = box.current;
    const isInView = line.offsetTop >= scrollTop && line.offsetTop + line.offsetHeight <= scrollTop + clientHeight;
    if (!isInView) box.current.scrollTop = line.offsetTop - clientHeight / 2;
  }, [litId, lines]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section class="lines" aria-label={text.blocks.pythonLabel} tabIndex={0} ref={box}>
      {lines.length === 0 && <p class="hint">{text.blocks.noPython}</p>}
      {lines.map(({ code, blockId, isSetUp }, index) => (
        <code
          key={index}
          class={litId && blockId === litId && !isSetUp ? 'lit' : undefined}
          style={{ '--indent': `${code.length - code.trimStart().length + 2}ch` }}
        >
          {contents[index]}
        </code>
      ))}
    </section>
  );
}

/** The tidy Python of the blocks, to read and to take away. */
export function PythonView({ work, python }: { work: BlockWork; python: Python }): JSX.Element {
  const { virtual } = python;
  const save = (): void => {
    work.flush?.();
    download(FILE_NAME, (work.tidy.peek() ?? python).source, 'text/x-python');
  };
  return (
    <div class="python-view compact">
      <Lines work={work} python={python} />
      <div class="row">
        <p class="hint" data-testid="real-hub">
          {virtual.length > 0
            ? text.blocks.virtual(virtual.map((name) => text.blocks.devices[name]))
            : text.blocks.real}
        </p>
        <button type="button" title={text.blocks.moveOnHint} onClick={() => work.moveOn()}>
          {text.blocks.moveOn}
        </button>
        <button type="button" class="quiet" onClick={save}>
          {text.blocks.download}
        </button>
      </div>
    </div>
  );
}
