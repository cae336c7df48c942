import '../styles/editing.css';
import { InputError } from '@inktrack/formats';
import { useSignal } from '@preact/signals';
import { type ComponentChildren, Fragment, type JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { type Design, deleteDesign, listDesigns } from '../designs/store.ts';
import { goTo, redirectTo } from '../navigation.ts';
import { Footer, PageHeader } from '../pages/frame.tsx';
import { WaitingPage } from '../pages/notice.tsx';
import { editingText } from '../text/editing.ts';
import { text } from '../text.ts';
import { beginDesign, deskOf, fetchDesign } from './desk.ts';
import type { Editor } from './editor.ts';
import { openFiles } from './files.ts';
import type { Keeper } from './keeper.ts';
import { OpenButton } from './open-button.tsx';
import type { Rules } from './rules.ts';

interface DesignPageProps<Doc> {
  rules: Rules<Doc>;
  id: string | undefined;
  /** The ways to begin a new design. Buttons of the class `start-card` look best. */
  start(begin: (doc: Doc, remarks?: string[]) => void): ComponentChildren;
  children(editor: Editor<Doc>): ComponentChildren;
}

const wordsOf = (error: unknown): string =>
  error instanceof InputError ? error.message : editingText.failed(String(error));

function SavedDesigns<Doc>({ rules }: { rules: Rules<Doc> }): JSX.Element {
  const designs = useSignal<Design[] | 'failed' | undefined>(undefined);
  const list = async (): Promise<void> => {
    await Promise.all([...deskOf(rules).values()].map((keeper) => keeper.save()));
    const unsaved = [...deskOf(rules)]
      .filter(([, { state }]) => state.value === 'failed')
      .map(([id, { editor }]) => ({
        id,
        kind: rules.kind,
        name: rules.nameOf(editor.doc.value),
        text: '',
        savedAt: 0,
      }));
    designs.value = await listDesigns(rules.kind).then(
      (saved) => [...unsaved, ...saved.filter(({ id }) => !unsaved.some((each) => each.id === id))],
      () => (unsaved.length > 0 ? unsaved : 'failed'),
    );
  };
  useEffect(() => void list(), [rules]);
  const remove = ({ id, name }: Design): void => {
    if (!confirm(editingText.deleteCheck(name))) return;
    deskOf(rules).delete(id);
    deleteDesign(id).then(list, list);
  };
  const shown = designs.value;
  if (shown === 'failed') return <p class="problem">{editingText.noStorage}</p>;
  if (!shown?.length) return <p class="hint">{shown ? editingText.noneYet : text.opening}</p>;
  return (
    <ul class="design-list">
      {shown.map((design) => (
        <li key={design.id}>
          <button type="button" class="grow" onClick={() => goTo(`${rules.path}/${design.id}`)}>
            <bdi>{design.name}</bdi>
            <small>{design.savedAt ? text.when(design.savedAt) : editingText.states.failed}</small>
          </button>
          <button type="button" aria-label={editingText.deleteNamed(design.name)} onClick={() => remove(design)}>
            {editingText.remove}
          </button>
        </li>
      ))}
    </ul>
  );
}

function StartPage<Doc>({ rules, start, problem }: DesignPageProps<Doc> & { problem?: string }): JSX.Element {
  const notice = useSignal<{ words: string; isProblem: boolean } | undefined>(
    problem ? { words: problem, isProblem: true } : undefined,
  );
  const open = async (files: Promise<File[]>): Promise<void> => {
    notice.value = { words: text.opening, isProblem: false };
    try {
      beginDesign(rules, await openFiles(rules, await files));
    } catch (error) {
      notice.value = { words: wordsOf(error), isProblem: true };
    }
  };
  return (
    <div class="room list-page">
      <PageHeader title={rules.words.title} leadsToClass>
        <button type="button" onClick={() => goTo('/designs')}>
          {text.designs.mine}
        </button>
      </PageHeader>
      <main class="stack">
        <p>{rules.words.intro}</p>
        <section class="card">
          <div class="row">
            <h2 class="grow">{editingText.startFrom}</h2>
            <OpenButton onOpen={open} />
          </div>
          {notice.value && (
            <p class={notice.value.isProblem ? 'problem' : 'hint'} role={notice.value.isProblem ? 'alert' : 'status'}>
              {notice.value.words}
            </p>
          )}
          <div class="start-cards">{start((doc, remarks) => beginDesign(rules, { doc, remarks }))}</div>
        </section>
        <section class="card">
          <h2>{rules.words.mine}</h2>
          <SavedDesigns rules={rules} />
        </section>
        <Footer />
      </main>
    </div>
  );
}

/** Saves while the design is shown, and once more on the way out. */
function useKeeping<Doc>(keeper: Keeper<Doc> | undefined): void {
  useLayoutEffect(() => {
    if (!keeper) return;
    const { rules } = keeper.editor;
    const [desk, stop, listening] = [deskOf(rules), keeper.watch(), new AbortController()];
    let shownId = keeper.id.peek();
    const unfollow = keeper.id.subscribe((id) => {
      if (id === shownId) return;
      desk.delete(shownId);
      desk.set(id, keeper);
      shownId = id;
      keeper.editor.notice.value = { words: editingText.forked };
      redirectTo(`${rules.path}/${id}`);
    });
    const leave = (event: Event): void => {
      if (keeper.state.peek() === 'saved') return;
      void keeper.save();
      event.preventDefault();
    };
    addEventListener('beforeunload', leave, listening);
    document.addEventListener('visibilitychange', () => keeper.save(), listening);
    return () => {
      stop();
      unfollow();
      listening.abort();
      void keeper.save().then(() => {
        if (keeper.state.peek() === 'saved' && !location.pathname.includes(shownId)) desk.delete(shownId);
      });
    };
  }, [keeper]);
}

function OpenDesign<Doc>(props: DesignPageProps<Doc> & { id: string }): JSX.Element {
  const { rules, id, children } = props;
  const found = useSignal<Keeper<Doc> | string | undefined>(deskOf(rules).get(id));
  useEffect(() => {
    if (found.value) return;
    fetchDesign(rules, id).then(
      (keeper) => {
        if (keeper) deskOf(rules).set(id, keeper);
        found.value = keeper ?? editingText.notHere;
      },
      (error) => (found.value = wordsOf(error)),
    );
  }, []);
  const keeper = found.value;
  useKeeping(typeof keeper === 'object' ? keeper : undefined);
  if (typeof keeper === 'string') return <StartPage {...props} problem={keeper} />;
  return keeper ? <Fragment>{children(keeper.editor)}</Fragment> : <WaitingPage message={text.opening} />;
}

/** Without an id, the ways to begin and the designs in this browser. With one, that design, saved as it changes. */
export function DesignPage<Doc>(props: DesignPageProps<Doc>): JSX.Element {
  const { id } = props;
  return id ? <OpenDesign key={id} {...props} id={id} /> : <StartPage {...props} />;
}
