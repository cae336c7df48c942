import * as Blockly from 'blockly';
import { blocks as words } from '../../text/blocks.ts';
import { KINDS, OWN_KINDS } from '../kinds/index.ts';

type Item = Blockly.utils.toolbox.FlyoutItemInfo;

export const shadowOf = (value: number | string): Blockly.serialization.blocks.State =>
  typeof value === 'number'
    ? { type: 'math_number', fields: { NUM: value } }
    : { type: 'text', fields: { TEXT: value } };

function itemOf(type: string, fields = {}): Item {
  const inputs = Object.entries(KINDS[type].slots).flatMap(([name, slot]) =>
    'usual' in slot ? [[name, { shadow: shadowOf(slot.usual) }]] : [],
  );
  return { kind: 'block', type, gap: 14, fields, inputs: Object.fromEntries(inputs) };
}

function variableItems(workspace: Blockly.Workspace): Item[] {
  const variables = workspace.getVariableMap().getAllVariables();
  const using = (type: string, variable: (typeof variables)[number]): Item =>
    itemOf(type, { VAR: { name: variable.getName() } });
  const newest = variables.at(-1);
  return [
    { kind: 'button', text: words.blockly.NEW_VARIABLE, callbackkey: 'makeVariable' },
    ...(newest ? [using('variables_set', newest), using('math_change', newest)] : []),
    ...variables.toSorted(Blockly.Variables.compareByName).map((each) => using('variables_get', each)),
  ];
}

/** These depend on what the pupil has made. */
const CHANGING: Record<string, string> = { variables: 'variables', functions: Blockly.PROCEDURE_CATEGORY_NAME };

const itemsIn = (category: string): Item[] =>
  Object.keys(OWN_KINDS).flatMap((type) => (KINDS[type].category === category ? itemOf(type) : []));

export const TOOLBOX = {
  kind: 'categoryToolbox',
  contents: Object.entries(words.categories).map(([category, name]) => ({
    kind: 'category',
    name,
    categorystyle: category,
    toolboxitemid: `${category}-category`,
    ...(category in CHANGING ? { custom: CHANGING[category] } : { contents: itemsIn(category) }),
  })),
};

export function fillToolbox(workspace: Blockly.WorkspaceSvg): void {
  workspace.registerToolboxCategoryCallback('variables', variableItems);
  workspace.registerButtonCallback('makeVariable', () =>
    Blockly.Variables.createVariableButtonHandler(workspace, (name) => {
      // The question took the focus, and that closed the category, which now has new blocks to show.
      const toolbox = workspace.getToolbox();
      const category = toolbox instanceof Blockly.Toolbox && toolbox.getToolboxItemById('variables-category');
      if (name && category) Blockly.getFocusManager().focusNode(category);
    }),
  );
}
