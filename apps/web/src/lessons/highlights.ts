import { MapMode, StateField, type Text } from '@codemirror/state';
import type { CodeLine } from '@inktrack/formats/lesson';

/** A line that has been edited is still known by what it sets, or by its place if no line has come or gone. */
function findLine(doc: Text, starter: CodeLine[], index: number): number | undefined {
  const lines = doc.toString().split('\n');
  const { text } = starter[index];
  const head = /^\s*\w+ = /.exec(text)?.[0];
  const found =
    lines.length === starter.length + 1
      ? index
      : lines.findIndex((line) => line === text || (head !== undefined && line.startsWith(head)));
  return found < 0 ? undefined : doc.line(found + 1).from;
}

/** A place on each highlighted line of the starter, for as long as that line is there. */
export function highlightsOf(starter: CodeLine[]): StateField<(number | undefined)[]> {
  const indexes = starter.flatMap(({ mark }, index) => (mark === 'highlight' ? [index] : []));
  return StateField.define({
    create: ({ doc }) => indexes.map((index) => findLine(doc, starter, index)),
    update(places, { docChanged, changes, newDoc }) {
      if (!docChanged) return places;
      return places.map(
        (place, i) =>
          (place === undefined ? undefined : changes.mapPos(place, 1, MapMode.TrackDel)) ??
          findLine(newDoc, starter, indexes[i]),
      );
    },
  });
}
