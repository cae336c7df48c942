import { isPython, type Program, zipProgram } from '@inktrack/formats';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { download } from '../files/download.ts';
import { Mistakes } from '../program/mistakes/mistakes.ts';
import { text } from '../text.ts';

/** More would make the page slow, and the download has them all. */
const MOST_LINES = 3000;

interface CodeViewProps {
  name: string;
  program: Program;
  /** Its traceback. */
  error: string | null;
}

/** A program to read, with the line at which it fails. */
export function CodeView({ name, program, error }: CodeViewProps): JSX.Element {
  const current = useSignal(program);
  const mistakes = useMemo(() => new Mistakes(current), []);
  useEffect(() => {
    current.value = program;
    if (error === null) mistakes.clear();
    else mistakes.note(error, program);
  }, [program, error]);
  const place = mistakes.place.value;
  const chosen = useSignal('');
  const paths = Object.keys(program.files).filter(isPython);
  const path = [chosen.value, place?.path].find((each) => each && paths.includes(each)) ?? program.entry;
  const marked = useRef<HTMLLIElement>(null);
  useEffect(() => marked.current?.scrollIntoView({ block: 'nearest' }), [place?.line]);

  const save = (): void => {
    const isOne = Object.keys(program.files).length === 1;
    download(
      `${name}.${isOne ? 'py' : 'zip'}`,
      isOne ? program.files[program.entry] : zipProgram(program),
      'application/octet-stream',
    );
  };
  return (
    <div class="stack code-view">
      {error !== null && (
        <div class="problem">
          <p>{mistakes.explanation.value?.replaceAll('`', '')}</p>
          <pre>{error}</pre>
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <ol class="listing" tabIndex={0} aria-label={text.classes.player.code}>
        {program.files[path]
          .trimEnd()
          .split('\n', MOST_LINES)
          .map((line, i) => {
            const isWrong = place?.path === path && place.line === i + 1;
            return (
              <li key={i} ref={isWrong ? marked : undefined} aria-current={isWrong || undefined}>
                {line}
              </li>
            );
          })}
      </ol>
      <div class="row">
        {paths.length > 1 && (
          <select
            aria-label={text.files}
            value={path}
            onChange={({ currentTarget }) => (chosen.value = currentTarget.value)}
          >
            {paths.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        )}
        <button type="button" onClick={save}>
          {text.download}
        </button>
      </div>
    </div>
  );
}
