import type { JSX } from 'preact';
import { FileBar } from '../files/file-bar.tsx';
import { LocalChoice } from '../local/local-panel.tsx';
import { CodeEditor } from '../program/code-editor.tsx';
import { Console } from '../program/console.tsx';
import { text } from '../text.ts';
import type { Workbench } from './workbench.ts';

export function CodePane({ workbench: { session } }: { workbench: Workbench }): JSX.Element {
  return (
    <section class="code-pane program" aria-label={text.program}>
      <FileBar session={session} />
      <CodeEditor session={session} />
      <Console workspace={session.workspace} />
      <LocalChoice session={session} />
    </section>
  );
}
