// What the robot workshop and the arena builder share. An editor is a `Rules<Doc>` (rules.ts) and its own panels:
//
//   <DesignPage rules={rules} id={id} start={(begin) => <button onClick={() => begin(blank())}>…</button>}>
//     {(editor) => (
//       <EditorFrame editor={editor} tryIt={(doc, close) => <TryIt arena={doc} onClose={close} />}
//         left={<><AddButtons /><Outline editor={editor} /></>} right={<Properties />} />
//     )}
//   </DesignPage>
//
// A document never changes. Panels read `editor.doc` and `editor.selection`, and call `editor.apply(next, { select })`,
// which is one step to undo. `itemsOf` lists what can be selected. Make each item with `remembered`, so that only
// what changed is built again. To let the user draw, set `editor.drawing`. To hide items, leave them out of `itemsOf`
// (which may read signals) or put their keys in `editor.hidden`.
export { Action, PickField, TextField } from '../season/fields.tsx';
export { DesignPage } from './design-page.tsx';
export { Editor } from './editor.ts';
export { EditorFrame } from './editor-frame.tsx';
export { AmountField, ColorField, TripleField } from './fields.tsx';
export { anglesIn } from './moves.ts';
export { Outline } from './outline.tsx';
