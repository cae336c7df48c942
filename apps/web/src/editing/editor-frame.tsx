import '../styles/editing-view.css';
import { useComputed, useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Check, Choice, ProblemNote } from '../controls.tsx';
import { goTo } from '../navigation.ts';
import { PageHeader } from '../pages/frame.tsx';
import { Action, PickField, TextField } from '../season/fields.tsx';
import { editingText } from '../text/editing.ts';
import { text } from '../text.ts';
import { beginDesign, keeperOf } from './desk.ts';
import type { Editor } from './editor.ts';
import { downloadDoc, openFiles } from './files.ts';
import { pressKey } from './keys.ts';
import { canResize, canTurn } from './moves.ts';
import { OpenButton } from './open-button.tsx';
import { Overlay } from './overlay.tsx';
import { Remarks } from './remarks.tsx';
import { Stage } from './stage.ts';
import { STUD_MM } from './units.ts';

const STEPS = [0, 1, STUD_MM / 2, 5, STUD_MM, 10, 25, 50, 100].map((mm) => [mm, editingText.step(mm)] as const);
const ANGLES = [0, 1, 5, 15, 45, 90].map((degrees) => [degrees, editingText.angleStep(degrees)] as const);

function Toolbar<Doc>({ editor }: { editor: Editor<Doc> }): JSX.Element {
  const { snap, tool, picksMany } = editor;
  const isIdle = useComputed(() => editor.selected.value.length === 0).value;
  return (
    <div class="row editing-tools">
      <Choice
        label={editingText.tool}
        options={editingText.tools}
        value={tool.value}
        onChoose={(to) => (tool.value = to)}
      />
      <Action label={editingText.duplicate} disabled={isIdle} onClick={() => editor.duplicate()} />
      <Action label={editingText.remove} disabled={isIdle} onClick={() => editor.remove()} />
      <Check label={editingText.picksMany} checked={picksMany.value} onChange={(to) => (picksMany.value = to)} />
      <div class="row editing-snaps">
        <PickField
          label={editingText.grid}
          options={STEPS}
          value={snap.value.step}
          onChange={(step) => (snap.value = { ...snap.value, step })}
        />
        <PickField
          label={editingText.angle}
          options={ANGLES}
          value={snap.value.angle}
          onChange={(angle) => (snap.value = { ...snap.value, angle })}
        />
        <Check
          label={editingText.toObjects}
          checked={snap.value.toObjects}
          onChange={(toObjects) => (snap.value = { ...snap.value, toObjects })}
        />
      </div>
    </div>
  );
}

function hintOf<Doc>({ selected, tool }: Editor<Doc>): string {
  const items = selected.value;
  if (items.length === 0) return editingText.hints.none;
  if (tool.value === 'resize' && ![0, 1, 2].some((axis) => canResize(items, axis))) return editingText.hints.noResize;
  return tool.value === 'turn' && !canTurn(items, 2) ? editingText.hints.noTurn : editingText.hints[tool.value];
}

function Notices<Doc>({ editor, stage }: { editor: Editor<Doc>; stage: Stage<Doc> | undefined }): JSX.Element {
  const [notice, drawing] = [editor.notice.value, editor.drawing.value];
  const hint = useComputed(() => hintOf(editor)).value;
  const hasFailed = keeperOf(editor)?.state.value === 'failed';
  return (
    <div class="editing-notices">
      {[hasFailed && editingText.notKept, notice?.isProblem ? notice.words : editor.fault.value].map((words, index) => (
        <ProblemNote key={index} words={words} />
      ))}
      <div role="status">{notice && !notice.isProblem && <p>{notice.words}</p>}</div>
      {drawing ? (
        <div class="row drawing-bar">
          {drawing.hint}
          {drawing.finish && <Action class="primary" label={editingText.done} onClick={() => stage?.finishDrawing()} />}
          <Action label={editingText.cancel} onClick={() => (editor.drawing.value = undefined)} />
        </div>
      ) : (
        !notice && <p class="hint">{hint}</p>
      )}
    </div>
  );
}

function View<Doc>({ editor, hasKeys }: { editor: Editor<Doc>; hasKeys: boolean }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const opened = useSignal<Stage<Doc> | 'failed' | undefined>(undefined);
  useLayoutEffect(() => {
    try {
      const made = canvas.current ? new Stage(editor, canvas.current) : undefined;
      opened.value = made;
      return () => made?.dispose();
    } catch {
      opened.value = 'failed';
      return undefined;
    }
  }, [editor]);
  const stage = opened.value === 'failed' ? undefined : opened.value;
  useLayoutEffect(() => {
    const listening = new AbortController();
    if (hasKeys) addEventListener('keydown', (event) => pressKey(editor, stage, event), listening);
    return () => listening.abort();
  }, [editor, stage, hasKeys]);
  return (
    <div class={editor.drawing.value ? 'editing-view drawing' : 'editing-view'}>
      <canvas ref={canvas} tabIndex={0} aria-label={editingText.view} />
      {opened.value === 'failed' && <p class="fallback">{editingText.noGraphics}</p>}
      {stage && (
        <>
          <Overlay stage={stage} />
          <div class="row editing-cameras">
            <Choice
              label={editingText.camera}
              options={editingText.sides}
              value={stage.side.value}
              onChoose={(side) => stage.lookFrom(side)}
            />
            <Action label={editingText.showAll} onClick={() => stage.showAll()} />
            <button type="button" aria-label={editingText.zoomIn} onClick={() => stage.zoom(1.4)}>
              +
            </button>
            <button type="button" aria-label={editingText.zoomOut} onClick={() => stage.zoom(1 / 1.4)}>
              −
            </button>
          </div>
        </>
      )}
      <Notices editor={editor} stage={stage} />
    </div>
  );
}

interface FrameProps<Doc> {
  editor: Editor<Doc>;
  left: ComponentChildren;
  right: ComponentChildren;
  /** Further buttons, before "Try it". */
  actions?: ComponentChildren;
  /** Only ever gets a document without a fault. */
  tryIt(doc: Doc, close: () => void): ComponentChildren;
}

export function EditorFrame<Doc>({ editor, left, right, actions, tryIt }: FrameProps<Doc>): JSX.Element {
  const { rules } = editor;
  const tried = useSignal<Doc | undefined>(undefined);
  const [{ past, future }, doc] = [editor.history.value, editor.settled.value];
  const state = keeperOf(editor)?.state.value ?? 'saved';
  const ifSound = (use: (doc: Doc) => void) => (): void => {
    if (editor.fault.value) editor.refuse(editingText.fixFirst(editor.fault.value));
    else use(editor.settled.value);
  };
  const open = (files: Promise<File[]>): Promise<void> =>
    editor.attempt(async () => beginDesign(rules, await openFiles(rules, await files)), text.opening);
  return (
    <>
      <main class="editing" aria-label={rules.words.title}>
        <PageHeader title={rules.words.title}>
          <Action label={rules.words.mine} onClick={() => goTo(rules.path)} />
          <TextField
            label={editingText.name}
            value={rules.nameOf(doc)}
            onChange={(name) => editor.apply(rules.rename(editor.settled.value, name))}
          />
          <span class={`grow save-state ${state}`}>{editingText.states[state]}</span>
          <Action label={editingText.undo} disabled={past.length === 0} onClick={() => editor.step('undo')} />
          <Action label={editingText.redo} disabled={future.length === 0} onClick={() => editor.step('redo')} />
          {!tried.value && <OpenButton onOpen={open} />}
          <Action label={editingText.download} onClick={ifSound((sound) => downloadDoc(rules, sound))} />
          {actions}
          <Action class="primary" label={editingText.tryIt} onClick={ifSound((sound) => (tried.value = sound))} />
        </PageHeader>
        <div class="editing-side left">{left}</div>
        <Toolbar editor={editor} />
        <View editor={editor} hasKeys={!tried.value} />
        <div class="editing-side right">{right}</div>
        <Remarks editor={editor} />
      </main>
      {tried.value && tryIt(tried.value, () => (tried.value = undefined))}
    </>
  );
}
