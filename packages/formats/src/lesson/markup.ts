// A lesson's text has paragraphs, **bold**, `code` and fenced blocks of code. It becomes data, and never HTML.

export interface Span {
  style: 'plain' | 'bold' | 'code';
  text: string;
}

export type Passage = { kind: 'paragraph'; spans: Span[] } | { kind: 'code'; text: string };

const FENCED = /^```.*\n([\s\S]*?)\n```[ \t]*$/m;
const STYLED = /(`[^`]+`|\*\*[^*\s][^*]*\*\*)/;

function spansOf(paragraph: string): Span[] {
  return paragraph
    .split(STYLED)
    .map((text, i): Span => {
      if (i % 2 === 0) return { style: 'plain', text };
      return text[0] === '`' ? { style: 'code', text: text.slice(1, -1) } : { style: 'bold', text: text.slice(2, -2) };
    })
    .filter(({ text }) => text !== '');
}

/** A sign without its partner stays as it was typed. */
export function passagesOf(markup: string): Passage[] {
  return markup.split(FENCED).flatMap((text, i): Passage[] => {
    if (i % 2 === 1) return [{ kind: 'code', text }];
    const paragraphs = text.split(/\n\s*\n/).map((paragraph) => paragraph.replace(/\s+/g, ' ').trim());
    return paragraphs.filter(Boolean).map((paragraph) => ({ kind: 'paragraph', spans: spansOf(paragraph) }));
  });
}
