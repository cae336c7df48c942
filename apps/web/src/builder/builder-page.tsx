import '../styles/season-editor.css';
import '../styles/builder.css';
import { type Arena, BUILTIN_ARENAS, type Picture } from '@inktrack/formats';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Choice } from '../controls.tsx';
import { playTogether } from '../designs/play-together.ts';
import { TryIt } from '../designs/try-it.tsx';
import { Action, DesignPage, type Editor, EditorFrame, Outline } from '../editing/index.ts';
import { type Photo, readPhoto } from '../season/picture/photo.ts';
import { PictureCalibration } from '../season/picture/picture-calibration.tsx';
import { regionOfTable, TablePlan, viewBoxOf } from '../season/table-plan.tsx';
import { builderText } from '../text/builder.ts';
import { pictureText } from '../text/season-editor.ts';
import { text } from '../text.ts';
import { Building } from './building.ts';
import { emptyArena } from './edits/adding.ts';
import { AddPanel } from './panels/add-panel.tsx';
import { FloorPanel } from './panels/floor-panel.tsx';
import { LevelsPanel } from './panels/levels-panel.tsx';
import { MissionPanel } from './panels/mission-panel.tsx';
import { SelectionPanel } from './panels/selection-panel.tsx';
import { arenaRules } from './rules.ts';
import { chosenLevel, hiddenLevels } from './view/levels.ts';

/** Tron's and sumo's arenas come in a size for this many. */
const ROBOTS = 4;

function Beginnings({ begin }: { begin(arena: Arena): void }): JSX.Element {
  const arenas = useMemo(() => [emptyArena(), ...Object.values(BUILTIN_ARENAS).map((make) => make(ROBOTS))], []);
  return (
    <>
      {arenas.map((arena, index) => (
        <button key={arena.name} type="button" class="start-card" onClick={() => begin(arena)}>
          <svg class="builder-plan" viewBox={viewBoxOf(regionOfTable(arena, 60))} aria-hidden="true">
            <TablePlan arena={arena} />
          </svg>
          {index === 0 ? builderText.empty : arena.name}
          <small>{builderText.metres(arena.size)}</small>
        </button>
      ))}
    </>
  );
}

function PictureDialog({
  building,
  photo,
  onClose,
}: {
  building: Building;
  photo: Photo;
  onClose(): void;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    return () => URL.revokeObjectURL(photo.url);
  }, [photo]);
  const arena = building.arena.value;
  const mmPerPixel = Math.min(arena.size[0] / photo.canvas.width, arena.size[1] / photo.canvas.height);
  const lay = (mat: Omit<Picture, 'position'>): void => {
    building.apply({ ...arena, picture: { ...mat, position: [0, 0] } });
    onClose();
  };
  return (
    <dialog ref={dialog} class="full-page season-editor" aria-label={pictureText.title} onClose={onClose}>
      <PictureCalibration
        photo={photo}
        floor={arena.size}
        matMm={[Math.round(mmPerPixel * photo.canvas.width), Math.round(mmPerPixel * photo.canvas.height)]}
        onDone={lay}
        onCancel={onClose}
      />
    </dialog>
  );
}

function Properties({ building, onPicture }: { building: Building; onPicture(file: File): void }): JSX.Element {
  const tab = useSignal<keyof typeof builderText.tabs>('floor');
  const selection = building.editor.selection.value.join();
  useLayoutEffect(() => {
    if (selection) tab.value = 'selection';
  }, [selection]);
  return (
    <>
      <Choice
        label={builderText.parts}
        options={builderText.tabs}
        value={tab.value}
        onChoose={(to) => (tab.value = to)}
      />
      <section class="builder-panel" data-tab={tab.value} aria-label={builderText.tabs[tab.value]}>
        {tab.value === 'selection' && <SelectionPanel building={building} />}
        {tab.value === 'floor' && <FloorPanel building={building} onPicture={onPicture} />}
        {tab.value === 'mission' && <MissionPanel building={building} />}
      </section>
    </>
  );
}

function Builder({ editor }: { editor: Editor<Arena> }): JSX.Element {
  const building = useMemo(() => new Building(editor), [editor]);
  const photo = useSignal<Photo | undefined>(undefined);
  useLayoutEffect(() => {
    chosenLevel.value = 0;
    hiddenLevels.value = [];
  }, [editor]);
  const openPicture = (file: File): Promise<void> =>
    editor.attempt(async () => {
      photo.value = await readPhoto(file);
    }, text.opening);
  return (
    <>
      <EditorFrame
        editor={editor}
        left={
          <>
            <AddPanel building={building} />
            <LevelsPanel building={building} />
            <Outline editor={editor} />
          </>
        }
        right={<Properties building={building} onPicture={openPicture} />}
        actions={
          <Action label={builderText.play} onClick={() => editor.attempt(() => playTogether(editor.settled.value))} />
        }
        tryIt={(arena, close) => <TryIt arena={arena} onClose={close} />}
      />
      {photo.value && (
        <PictureDialog building={building} photo={photo.value} onClose={() => (photo.value = undefined)} />
      )}
    </>
  );
}

export function BuilderPage({ id }: { id: string | undefined }): JSX.Element {
  return (
    <DesignPage rules={arenaRules} id={id} start={(begin) => <Beginnings begin={begin} />}>
      {(editor) => <Builder editor={editor} />}
    </DesignPage>
  );
}
