// The designs that are open in this tab. One stays here while it is shown, and for as long as it could not be saved.
import * as shelf from '../designs/store.ts';
import { goTo } from '../navigation.ts';
import { Editor } from './editor.ts';
import { Keeper } from './keeper.ts';
import { remembered } from './remembered.ts';
import type { Opened, Rules } from './rules.ts';

export const deskOf = remembered(<Doc>(_rules: Rules<Doc>) => new Map<string, Keeper<Doc>>());

/** Shows a document as a new design, so whatever was open stays as it is. */
export function beginDesign<Doc>(rules: Rules<Doc>, { doc, remarks = [], lacking }: Opened<Doc>): void {
  const [id, editor] = [shelf.newDesignId(), new Editor(rules, doc)];
  editor.remarks.value = remarks;
  editor.lacking.value = lacking;
  deskOf(rules).set(id, new Keeper(editor, shelf, id));
  goTo(`${rules.path}/${id}`);
}

/** Nothing if this browser does not have it. */
export async function fetchDesign<Doc>(rules: Rules<Doc>, id: string): Promise<Keeper<Doc> | undefined> {
  const design = await shelf.loadDesign(id);
  if (design?.kind !== rules.kind) return undefined;
  return new Keeper(new Editor(rules, rules.revive(design.text, design.name)), shelf, id, design.text);
}

export const keeperOf = <Doc>(editor: Editor<Doc>): Keeper<Doc> | undefined =>
  [...deskOf(editor.rules).values()].find((keeper) => keeper.editor === editor);
