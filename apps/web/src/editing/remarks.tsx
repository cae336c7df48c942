import type { JSX } from 'preact';
import { Sheet } from '../controls.tsx';
import { FilesButton } from '../files/file-button.tsx';
import { editingText } from '../text/editing.ts';
import { text } from '../text.ts';
import type { Editor } from './editor.ts';
import { uploadsOf } from './files.ts';

const List = ({ lines }: { lines: string[] }): JSX.Element => (
  <ul class="remarks">
    {lines.map((line, index) => (
      <li key={index}>{line}</li>
    ))}
  </ul>
);

/** What an import left out. It lies over the editor, so there is no work yet to lose by importing again. */
export function Remarks<Doc>({ editor }: { editor: Editor<Doc> }): JSX.Element | null {
  const [remarks, lacking, notice] = [editor.remarks.value, editor.lacking.value, editor.notice.value];
  if (remarks.length === 0 && !lacking) return null;
  const show = (lines: string[] = [], missing?: typeof lacking): void => {
    editor.remarks.value = lines;
    editor.lacking.value = missing;
  };
  const supply = (files: File[]): Promise<void> =>
    editor.attempt(async () => {
      const opened = await lacking?.again(await uploadsOf(files));
      if (opened && editor.apply(opened.doc, { words: editingText.supplied })) show(opened.remarks, opened.lacking);
    });
  return (
    <Sheet title={editingText.remarks} closeLabel={text.close} onClose={() => show()}>
      {remarks.length > 0 && <List lines={remarks} />}
      {lacking && (
        <>
          <h3>{editingText.lacking}</h3>
          <List lines={lacking.names} />
          <p class="hint">{editingText.lackingHint}</p>
          <FilesButton label={editingText.supply} onPick={supply} />
        </>
      )}
      {notice && <p class={notice.isProblem ? 'problem' : 'hint'}>{notice.words}</p>}
    </Sheet>
  );
}
