import { passagesOf } from '@inktrack/formats/lesson';
import type { JSX } from 'preact';

const TAGS = { plain: 'span', bold: 'b', code: 'code' } as const;

/** A teacher's text. */
export function Markup({ source }: { source: string }): JSX.Element {
  return (
    <>
      {passagesOf(source).map((passage, i) =>
        passage.kind === 'code' ? (
          <pre key={i}>{passage.text}</pre>
        ) : (
          <p key={i} dir="auto">
            {passage.spans.map(({ style, text }, n) => {
              const Tag = TAGS[style];
              return <Tag key={n}>{text}</Tag>;
            })}
          </p>
        ),
      )}
    </>
  );
}
