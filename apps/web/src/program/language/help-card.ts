import { text } from '../../text.ts';
import { element, prose } from '../prose.ts';
import type { Meaning } from './names.ts';

export const hasHelp = ({ doc, parameters, missing }: Meaning): boolean => Boolean(doc ?? parameters ?? missing);

export function signatureOf({ name, parameters }: Meaning): string {
  return parameters ? `${name}(${parameters.join(', ')})` : name;
}

export function helpInWords(meaning: Meaning): string {
  return [signatureOf(meaning), meaning.doc, meaning.missing && text.codeHelp.missing[meaning.missing]].join(' ');
}

/** How something is called, and what it does. */
export function helpCard(meaning: Meaning): HTMLElement {
  const { name, parameters, doc, missing } = meaning;
  const signature = element('p', 'help-signature', element('b', '', name));
  if (parameters) signature.append(`(${parameters.join(', ')})`);
  const card = element('div', 'help-card', signature);
  card.role = 'tooltip';
  if (doc) card.append(element('p', '', ...prose(doc)));
  if (missing) card.append(element('p', 'help-missing', text.codeHelp.missing[missing]));
  return card;
}
