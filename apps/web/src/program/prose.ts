// Help and explanations inside the editor, which is plain DOM. Text only ever becomes text nodes.

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** What stands between backticks is code. */
export const prose = (words: string): (Node | string)[] =>
  words.split('`').map((part, index) => (index % 2 ? element('code', '', part) : part));
