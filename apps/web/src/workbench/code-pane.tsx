import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { BlockBar } from '../blocks/block-bar.tsx';
import { BlockConsole } from '../blocks/block-console.tsx';
import { BlockControls } from '../blocks/block-controls.ts';
import { BlockWork } from '../blocks/block-work.ts';
import { BlocksPane } from '../blocks/blocks-pane.tsx';
import { Choice } from '../controls.tsx';
import { FileBar } from '../files/file-bar.tsx';
import { LocalChoice } from '../local/local-panel.tsx';
import { CodeEditor } from '../program/code-editor.tsx';
import { Console } from '../program/console.tsx';
import { text } from '../text.ts';
import type { Workbench } from './workbench.ts';

/** The program, as Python or as blocks, and what it prints. */
export function CodePane({ workbench }: { workbench: Workbench }): JSX.Element {
  const { session } = workbench;
  const { workspace } = session;
  const work = useMemo(() => new BlockWork(workbench), [workbench]);
  const controls = useMemo(() => new BlockControls(), [workbench]);
  useLayoutEffect(() => work.attach(), [work]);
  const editing = work.isShown.value ? 'blocks' : 'python';
  const hasShownBlocks = useRef(false);
  hasShownBlocks.current ||= editing === 'blocks';
  // Switching makes a draft, which would have no Python if the starter had not come yet.
  const canSwitch = workspace.draft.value !== undefined || session.welcome.value !== undefined;
  return (
    <section class="code-pane program" aria-label={text.program} data-editing={editing}>
      <div class="row compact language-bar">
        <fieldset class="bare" disabled={!canSwitch}>
          <Choice
            label={text.blocks.language}
            options={text.blocks.languages}
            value={editing}
            onChoose={(chosen) => chosen !== editing && work.show(chosen)}
          />
        </fieldset>
        {editing === 'blocks' ? <BlockBar work={work} controls={controls} /> : <FileBar session={session} />}
      </div>
      {editing === 'python' && <CodeEditor workspace={session.workspace} onSubmit={() => session.submitProgram()} />}
      {hasShownBlocks.current && <BlocksPane work={work} controls={controls} />}
      {work.sent.value ? <BlockConsole work={work} controls={controls} /> : <Console workspace={workspace} />}
      <LocalChoice session={session} />
    </section>
  );
}
