import { type Picture, parseSeason, practiceSeason, type Season } from '@inktrack/formats';
import type { JSX } from 'preact';
import { DesignPick } from '../../designs/design-pick.tsx';
import { FileButton } from '../../files/file-button.tsx';
import { editorText, matText } from '../../text/season-editor.ts';
import { bareSeason } from '../edits/beginnings.ts';
import { Action, TextField } from '../fields.tsx';
import type { Editing } from './editing.ts';
import { PointFields, SizeFields } from './place-fields.tsx';
import { textOfFile } from './season-file.ts';

interface MatPanelProps {
  editing: Editing;
  /** The season that is being played. */
  inUse: Season;
  onPicture(file: File): void;
}

export function MatPanel({ editing, inUse, onPicture }: MatPanelProps): JSX.Element {
  const season = editing.season.value;
  const { picture } = season;
  const begin = (next: Season): void => void editing.apply(next, editorText.opened(next.name));
  const open = async (file: File): Promise<void> => begin(parseSeason(await textOfFile(file), file.name));
  const setPicture = (changed: Picture | undefined): void => void editing.apply({ ...season, picture: changed });
  return (
    <>
      <h3>{matText.startFrom}</h3>
      <div class="row">
        <Action label={matText.ours} onClick={() => begin(practiceSeason())} />
        <Action label={matText.bare} onClick={() => begin(bareSeason(matText.newName))} />
        <FileButton label={matText.file} onPick={(file) => editing.read(file, open)} />
        <DesignPick kind="arena" onPick={(file) => editing.read(file, open)} />
        <Action label={matText.inUse} onClick={() => begin(inUse)} />
      </div>
      <TextField label={matText.name} value={season.name} onChange={(name) => editing.apply({ ...season, name })} />
      <h3>{matText.picture}</h3>
      <p class="hint">{matText.pictureHint}</p>
      <div class="row">
        <FileButton label={picture ? matText.replace : matText.upload} onPick={onPicture} />
        {picture && <Action label={matText.remove} onClick={() => setPicture(undefined)} />}
      </div>
      {picture && (
        <div class="season-pairs">
          <PointFields value={picture.position} onChange={(position) => setPicture({ ...picture, position })} />
          <SizeFields value={picture.size} onChange={(size) => setPicture({ ...picture, size })} />
        </div>
      )}
    </>
  );
}
