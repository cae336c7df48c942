import { contentsOf, type Season } from '@inktrack/formats';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Screen } from '../../match/screen.ts';
import { useEachPicture } from '../../workbench/each-picture.ts';

/** Each model that a mission asks about, with that mission's number, or else the model's name. */
function tagsOf(season: Season): { id: string; label: string; at: [number, number] }[] {
  return contentsOf(season).models.flatMap(({ id, name, position }) => {
    const mission = season.game.sheet.missions.find(({ lines }) =>
      lines.some(({ when }) => when?.flat().some(({ thing }) => thing.split('.')[0] === id)),
    );
    return mission ? [{ id, label: mission.name.match(/^M\d+/)?.[0] ?? name, at: position }] : [];
  });
}

/** Says which model on the table belongs to which mission on the sheet. */
export function MissionTags({ screen, season }: { screen: Screen; season: Season }): JSX.Element {
  const tags = useMemo(() => tagsOf(season), [season]);
  const layer = useRef<HTMLDivElement>(null);
  useEachPicture(screen, ({ lens }) => {
    for (const [i, element] of [...(layer.current?.querySelectorAll('bdi') ?? [])].entries()) {
      const pixel = tags[i] && lens.over([...tags[i].at, 0]);
      element.hidden = !pixel;
      if (pixel) element.style.translate = `calc(${pixel.x}px - 50%) calc(${pixel.y}px - 50%)`;
    }
  });
  return (
    <div class="layer mission-tags" ref={layer} aria-hidden="true">
      {tags.map(({ id, label }) => (
        <bdi key={id} hidden>
          {label}
        </bdi>
      ))}
    </div>
  );
}
