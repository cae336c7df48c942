import type { JSX } from 'preact';
import { RoundFields } from '../../season/editor/rules-panel.tsx';
import { withSheet } from '../../season/edits/arenas.ts';
import { Action } from '../../season/fields.tsx';
import { SheetEditor } from '../../season/sheet/sheet-editor.tsx';
import { missionText as words } from '../../text/builder.ts';
import { rulesText } from '../../text/season-editor.ts';
import type { Building } from '../building.ts';
import { withGame } from '../edits/game.ts';
import { Folded } from './fields.tsx';

export function MissionPanel({ building }: { building: Building }): JSX.Element {
  const arena = building.arena.value;
  const { game } = arena;
  if (!game)
    return (
      <>
        <p>{words.none}</p>
        <Action
          class="primary"
          label={words.begin}
          onClick={() => building.apply({ arena: withGame(arena), keys: [] }, words.begun)}
        />
      </>
    );
  return (
    <>
      <p class="hint">{words.hint}</p>
      <SheetEditor
        sheet={game.sheet}
        scenery={arena}
        onChange={(sheet, notice) => building.apply(withSheet(arena, sheet), notice)}
      />
      <Folded title={rulesText.round}>
        {() => <RoundFields game={game} onChange={(changed) => building.apply({ ...arena, game: changed })} />}
      </Folded>
      <p class="hint">{words.howToPlay}</p>
      <Action
        class="quiet"
        label={words.end}
        onClick={() => building.apply({ ...arena, game: undefined }, words.ended)}
      />
    </>
  );
}
