import { bioglowSheet, parseSheet, practiceSeason, type Sheet } from '@inktrack/formats';
import type { JSX } from 'preact';
import { FileButton } from '../../files/file-button.tsx';
import { sheetEditorText as words } from '../../text/season-editor.ts';
import { withSheet } from '../edits/arenas.ts';
import { emptySheet } from '../edits/beginnings.ts';
import { linesLoosened } from '../edits/bindings.ts';
import { Action } from '../fields.tsx';
import { SheetEditor } from '../sheet/sheet-editor.tsx';
import type { Editing } from './editing.ts';
import { downloadDocument, textOfFile } from './season-file.ts';

export function SheetPanel({ editing }: { editing: Editing }): JSX.Element {
  const season = editing.season.value;
  const take = (sheet: Sheet): void => {
    const table = editing.season.value;
    editing.apply(
      withSheet(table, sheet),
      words.taken(
        sheet.name,
        linesLoosened(sheet, table).map(({ text }) => text),
      ),
    );
  };
  const open = async (file: File): Promise<void> => take(parseSheet(await textOfFile(file), file.name));
  return (
    <>
      <fieldset class="season-group">
        <legend>{words.replace}</legend>
        <div class="row">
          <Action label={words.bioglow} onClick={() => take(bioglowSheet())} />
          <Action label={words.ours} onClick={() => take(practiceSeason().game.sheet)} />
          <Action label={words.empty} onClick={() => take(emptySheet(season.name))} />
          <FileButton label={words.file} onPick={(file) => editing.read(file, open)} />
        </div>
      </fieldset>
      <SheetEditor
        sheet={season.game.sheet}
        scenery={season}
        onChange={(sheet, notice) => editing.apply(withSheet(season, sheet), notice)}
      />
      <Action class="quiet" label={words.download} onClick={() => downloadDocument(season.game.sheet, 'sheet')} />
    </>
  );
}
