// Giving an arena a scored mission.

import type { Sheet } from '@inktrack/formats';
import { type Arena, type Model, rectangle, type Start, zonesOf } from '@inktrack/formats';
import { clamp } from '@inktrack/geometry';
import { withSheet } from '../../season/edits/arenas.ts';
import { ownLinesOf } from '../../season/edits/bindings.ts';
import { freshId, freshName } from '../../season/edits/fresh.ts';
import { newLine, withNewMission } from '../../season/edits/sheets.ts';
import { missionText } from '../../text/builder.ts';
import { sheetEditorText } from '../../text/season-editor.ts';

/** From the start to each side of its home: room for the standard robot, whichever way it faces. */
const HOME_REACH_MM = 250;
const HOME_COLOR = '#dce9fb';

export function withMissionOf(arena: Arena, model: Model): Arena {
  const lines = arena.game ? ownLinesOf(model, arena) : [];
  if (!arena.game || lines.length === 0) return arena;
  return withSheet(arena, withNewMission(arena.game.sheet, model.name, lines).sheet);
}

/** With a home around the first start, and a mission for each ready mechanism, or else an empty one. */
export function withGame(arena: Arena): Arena {
  const { zones = [], models = [] } = arena;
  const start: Start = arena.starts[0] ?? { x: 0, y: 0, heading: 0 };
  const [x, y] = [start.x, start.y].map((mm, axis) => {
    const farthest = Math.max(0, arena.size[axis] / 2 - HOME_REACH_MM);
    return clamp(mm, -farthest, farthest);
  });
  const home = {
    id: freshId('home', zones),
    name: freshName(missionText.home, zonesOf(arena)),
    // Paint would hide a mat's own home.
    color: arena.picture ? undefined : HOME_COLOR,
    points: rectangle(x - HOME_REACH_MM, y - HOME_REACH_MM, x + HOME_REACH_MM, y + HOME_REACH_MM),
  };
  const housed = { ...arena, starts: [start, ...arena.starts.slice(1)], zones: [home, ...zones] };
  let sheet: Sheet = { format: 'inktrack-sheet', version: 1, name: arena.name, missions: [] };
  for (const model of models) {
    const lines = ownLinesOf(model, { ...housed, game: { homes: [home.id] } });
    if (lines.length > 0) sheet = withNewMission(sheet, model.name, lines).sheet;
  }
  if (sheet.missions.length === 0)
    sheet = withNewMission(sheet, sheetEditorText.newMission, [newLine(sheet, sheetEditorText.newLine)]).sheet;
  const rules = { seconds: 150, inspectionHeightMm: 305, carryBetweenHomes: true, opponent: false };
  return { ...housed, game: { ...rules, homes: [home.id], launchAreas: [home.id], sheet } };
}
