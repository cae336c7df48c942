import '../styles/season-editor.css';
import { type Picture, practiceSeason, type Season } from '@inktrack/formats';
import { useSignal, useSignalEffect } from '@preact/signals';
import { createPortal, type JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Choice, ProblemNote } from '../controls.tsx';
import { clashText, editorText, matText } from '../text/season-editor.ts';
import { text } from '../text.ts';
import { useDraft } from './editor/draft.ts';
import { Editing, isSame } from './editor/editing.ts';
import { MatPanel } from './editor/mat-panel.tsx';
import { ModelsPanel } from './editor/models-panel.tsx';
import { PlanView } from './editor/plan-view.tsx';
import { RulesPanel } from './editor/rules-panel.tsx';
import { downloadDocument, fileNameOf, keepDraft, LARGEST_SEASON_BYTES, readDraft } from './editor/season-file.ts';
import { SheetPanel } from './editor/sheet-panel.tsx';
import { ZonesPanel } from './editor/zones-panel.tsx';
import { withMat } from './edits/arenas.ts';
import type { Clash } from './edits/clashes.ts';
import { Action } from './fields.tsx';
import { type Photo, readPhoto } from './picture/photo.ts';
import { PictureCalibration } from './picture/picture-calibration.tsx';

const SHOWN_CLASHES = 3;

function editingOf(season: Season, draftKey: string): Editing {
  const editing = new Editing(season);
  const draft = readDraft(draftKey);
  if (draft && !isSame(draft, season)) editing.apply(draft, editorText.draftIsBack);
  return editing;
}

function describeClash(clash: Clash): string {
  if (clash.kind === 'start') return clashText.start;
  if (clash.kind === 'zoneOffTable') return clashText.offTable(clash.name);
  return clash.kind === 'models'
    ? clashText.models(clash.model.name, clash.other.name)
    : clashText[clash.kind](clash.model.name);
}

function Notices({ editing, problems }: { editing: Editing; problems: (string | false | undefined)[] }): JSX.Element {
  const [notice, clashes] = [editing.notice.value, editing.clashes.value.map(describeClash)];
  const cautions =
    clashes.length > SHOWN_CLASHES
      ? [...clashes.slice(0, SHOWN_CLASHES - 1), clashText.more(clashes.length - SHOWN_CLASHES + 1)]
      : clashes;
  return (
    <div class="season-notices">
      <div role="status">
        {cautions.length > 0 && <p class="caution">{clashText.all(cautions)}</p>}
        {notice && !notice.isProblem && <p>{notice.words}</p>}
      </div>
      {[notice?.isProblem && notice.words, ...problems].map((words, index) => (
        <ProblemNote key={index} words={words} />
      ))}
    </div>
  );
}

/** The page behind the editor gets no keys, since it would take them for the hub's buttons. */
function pressIn(editing: Editing, event: KeyboardEvent): void {
  event.stopPropagation();
  const { target, shiftKey } = event;
  const key = event.key.toLowerCase();
  if (target instanceof HTMLInputElement && target.type === 'text') return;
  if ((event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y'))
    editing.step(key === 'y' || shiftKey ? 'redo' : 'undo');
  else if ((key === 'delete' || key === 'backspace') && target instanceof SVGElement) editing.deleteChosen();
  else return;
  event.preventDefault();
}

interface SeasonEditorProps {
  /** The one in use. */
  season: Season;
  /** Says whose draft it is, among those in this browser. */
  draftKey: string;
  /** Why the season was not taken. */
  problem: string | undefined;
  /** With null, the season is our own. Whoever shows the editor closes it once the season has been taken. */
  onSave(file: { name: string; text: string } | null): void;
  onClose(): void;
}

export function SeasonEditor({ season, draftKey, problem, onSave, onClose }: SeasonEditorProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const editing = useMemo(() => editingOf(season, draftKey), [draftKey]);
  const photo = useSignal<Photo | undefined>(undefined);
  const sent = useRef<Season | undefined>(undefined);
  const isKept = useDraft(editing, draftKey, season, () => sent.current === editing.season.peek());
  useLayoutEffect(() => {
    if (problem) sent.current = undefined;
  }, [problem]);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useSignalEffect(() => {
    const url = photo.value?.url;
    return () => url && URL.revokeObjectURL(url);
  });

  const save = (): void => {
    const edited = editing.season.value;
    const json = JSON.stringify(edited);
    const { size } = new Blob([json]);
    if (size > LARGEST_SEASON_BYTES) {
      editing.refuse(editorText.tooLarge(size, LARGEST_SEASON_BYTES));
      return;
    }
    sent.current = edited;
    onSave(isSame(edited, practiceSeason()) ? null : { name: fileNameOf(edited, 'season'), text: json });
  };
  const close = (): void => {
    const edited = editing.season.value;
    sent.current = undefined;
    if (isSame(edited, season) || keepDraft(draftKey, edited) || confirm(editorText.closeCheck)) onClose();
    else if (!dialog.current?.open) dialog.current?.showModal();
  };
  const backOut = (event: KeyboardEvent): void => {
    event.preventDefault();
    if (photo.value) photo.value = undefined;
    else if (editing.outline.value) editing.outline.value = undefined;
    else close();
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') backOut(event);
    if (photo.value) event.stopPropagation();
    else pressIn(editing, event);
  };
  useLayoutEffect(() => {
    // When the thing that has the focus goes away, keys go to the page's body.
    const stray = (event: KeyboardEvent) => event.target === document.body && press(event);
    document.body.addEventListener('keydown', stray);
    return () => document.body.removeEventListener('keydown', stray);
  });
  const openPhoto = async (file: File): Promise<void> => {
    editing.notice.value = { words: text.opening };
    photo.value = await readPhoto(file);
    editing.notice.value = undefined;
  };
  const layMat = (mat: Omit<Picture, 'position'>): void => {
    const before = editing.season.value;
    editing.apply(withMat(before, mat), matText.laid(before.lines.length > 0 || Boolean(before.fills?.length)));
    photo.value = undefined;
  };

  const { past, future } = editing.history.value;
  const tab = editing.tab.value;
  // Within the page, it would take on the styles and the disabled state of whatever holds its button.
  return createPortal(
    <dialog
      ref={dialog}
      class="full-page season-editor"
      aria-label={editorText.title}
      onKeyDown={press}
      onClose={close}
    >
      <header class="row">
        <h2 class="grow">{editorText.title}</h2>
        {!photo.value && (
          <>
            <Action label={editorText.undo} disabled={past.length === 0} onClick={() => editing.step('undo')} />
            <Action label={editorText.redo} disabled={future.length === 0} onClick={() => editing.step('redo')} />
            <Action label={editorText.download} onClick={() => downloadDocument(editing.season.value, 'season')} />
            <Action label={text.close} onClick={close} />
            <Action class="primary" label={editorText.save} onClick={save} />
          </>
        )}
      </header>
      {photo.value ? (
        <PictureCalibration
          photo={photo.value}
          floor={editing.season.value.size}
          onDone={layMat}
          onCancel={() => (photo.value = undefined)}
        />
      ) : (
        <div class="season-body" data-tab={tab}>
          <div class="season-side">
            <Choice
              label={editorText.parts}
              options={editorText.tabs}
              value={tab}
              onChoose={(chosen) => editing.show(chosen)}
            />
            <section key={tab} class="season-panel" aria-label={editorText.tabs[tab]}>
              {tab === 'mat' && (
                <MatPanel editing={editing} inUse={season} onPicture={(file) => editing.read(file, openPhoto)} />
              )}
              {tab === 'zones' && <ZonesPanel editing={editing} />}
              {tab === 'models' && <ModelsPanel editing={editing} />}
              {tab === 'sheet' && <SheetPanel editing={editing} />}
              {tab === 'rules' && <RulesPanel editing={editing} />}
            </section>
          </div>
          <div class="season-table">
            <PlanView editing={editing} />
            <Notices editing={editing} problems={[problem, !isKept.value && editorText.notKept]} />
          </div>
        </div>
      )}
    </dialog>,
    document.body,
  );
}
