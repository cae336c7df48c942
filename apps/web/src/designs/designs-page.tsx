import '../styles/designs.css';
import { InputError, parseArena } from '@inktrack/formats';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { ProblemNote } from '../controls.tsx';
import { download } from '../files/download.ts';
import { FileButton } from '../files/file-button.tsx';
import { Link } from '../link.tsx';
import { goTo } from '../navigation.ts';
import { Footer, PageHeader } from '../pages/frame.tsx';
import { editingText } from '../text/editing.ts';
import { shelfText } from '../text/try-it.ts';
import { text } from '../text.ts';
import { keepFile } from './bringing.ts';
import { playTogether } from './play-together.ts';
import { type Design, type DesignKind, deleteDesign, listDesigns, newDesignId, saveDesign } from './store.ts';

const EDITORS = { robot: '/workshop', arena: '/builder' };
const NEW = { robot: text.designs.newRobot, arena: text.designs.newArena };

/** Work that is not valid yet is copied as it is. */
function copyOf(design: Design): Design {
  const copy = { ...design, id: newDesignId(), name: shelfText.copyOf(design.name), savedAt: Date.now() };
  try {
    return { ...copy, text: JSON.stringify({ ...JSON.parse(design.text), name: copy.name }) };
  } catch {
    return copy;
  }
}

const save = ({ name, text: content }: Design): void =>
  download(`${name.replace(/[\\/:*?"<>|]/g, '-')}.json`, content, 'application/json');

function Shelf({ kind }: { kind: DesignKind }): JSX.Element {
  const designs = useSignal<Design[] | undefined>(undefined);
  const deleted = useSignal<Design[]>([]);
  const problem = useSignal('');
  const act = async (work?: () => Promise<unknown> | undefined): Promise<void> => {
    problem.value = '';
    try {
      await work?.();
      designs.value = await listDesigns(kind);
    } catch (error) {
      problem.value = error instanceof InputError ? error.message : shelfText.cannotKeep;
    }
  };
  useEffect(() => void act(), []);
  const remove = async (design: Design): Promise<void> => {
    await deleteDesign(design.id);
    deleted.value = [...deleted.value, design];
  };
  const restore = async (design: Design): Promise<void> => {
    await saveDesign(design);
    deleted.value = deleted.value.filter((each) => each !== design);
  };
  const action = (label: string, design: Design, work: (design: Design) => Promise<unknown> | undefined) => (
    <button type="button" aria-label={shelfText.about(label, design.name)} onClick={() => act(() => work(design))}>
      {label}
    </button>
  );
  const last = deleted.value.at(-1);
  return (
    <section class="card" aria-label={shelfText.kinds[kind]}>
      <div class="row">
        <h2 class="grow">{shelfText.kinds[kind]}</h2>
        <FileButton label={editingText.open} onPick={(file) => act(() => keepFile(kind, file))} />
        <button type="button" class="primary" onClick={() => goTo(EDITORS[kind])}>
          {NEW[kind]}
        </button>
      </div>
      <ProblemNote words={problem.value} />
      {last && (
        <p class="row" role="status">
          <span class="grow">{shelfText.deleted(last.name)}</span>
          {action(shelfText.undo, last, restore)}
        </p>
      )}
      {!designs.value && !problem.value && <p role="status">{text.loading}</p>}
      {designs.value?.length === 0 && <p class="hint">{shelfText.none[kind]}</p>}
      <ul>
        {designs.value?.map((design) => (
          <li key={design.id} class="row">
            <Link href={`${EDITORS[kind]}/${design.id}`}>
              <bdi>{design.name}</bdi>
              <small class="hint">{text.when(design.savedAt)}</small>
            </Link>
            {kind === 'arena' &&
              action(shelfText.play, design, () => playTogether(parseArena(design.text, design.name)))}
            {action(shelfText.copy, design, () => saveDesign(copyOf(design)))}
            {action(text.download, design, () => void save(design))}
            {action(shelfText.delete, design, remove)}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function DesignsPage(): JSX.Element {
  return (
    <div class="room list-page">
      <PageHeader title={text.designs.mine} leadsToClass />
      <main class="stack">
        <p>{shelfText.intro}</p>
        <div class="shelf">
          <Shelf kind="robot" />
          <Shelf kind="arena" />
        </div>
        <Footer />
      </main>
    </div>
  );
}
