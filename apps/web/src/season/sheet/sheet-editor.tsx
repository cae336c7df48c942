import '../../styles/season-editor.css';
import { LIMITS, linesOf, type Mission, mostPoints, type Sheet } from '@inktrack/formats';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { editorText, sheetEditorText as words } from '../../text/season-editor.ts';
import type { Scenery } from '../edits/bindings.ts';
import {
  linesNeeding,
  newLine,
  withLine,
  withMission,
  withMissionMoved,
  withNewMission,
  withoutLines,
} from '../edits/sheets.ts';
import { Action, TextField } from '../fields.tsx';
import { Opening } from '../opening.tsx';
import { LineEditor } from './line-editor.tsx';
import { NeedsEditor } from './needs-editor.tsx';

interface SheetEditorProps {
  sheet: Sheet;
  /** What conditions can name. */
  scenery: Scenery;
  /** `notice` tells the user what else the change did. */
  onChange(sheet: Sheet, notice?: string): void;
}

function MissionEditor({ sheet, scenery, onChange, mission }: SheetEditorProps & { mission: Mission }): JSX.Element {
  const { lines } = mission;
  const open = useSignal(lines.length === 1 ? lines[0].id : '');
  const index = sheet.missions.indexOf(mission);
  const change = (part: Partial<Mission>): void => onChange(withMission(sheet, { ...mission, ...part }));
  const remove = (name: string, ids: string[]): void => {
    if (ids.length === linesOf(sheet).length) onChange(sheet, words.lastLine);
    else
      onChange(
        withoutLines(sheet, ids),
        editorText.deleted(name) + words.freed(linesNeeding(sheet, ids).map(({ text }) => text)),
      );
  };
  const addLine = (): void => {
    const line = newLine(sheet, words.newLine);
    change({ lines: [...lines, line] });
    open.value = line.id;
  };
  return (
    <div class="stack season-details">
      <TextField label={words.missionName} value={mission.name} onChange={(name) => change({ name })} />
      {lines.map((line) => (
        <Opening
          key={line.id}
          name={line.text}
          note={line.when || line.source ? words.byTable : words.byReferee}
          onToggle={() => (open.value = open.value === line.id ? '' : line.id)}
        >
          {open.value === line.id && (
            <LineEditor
              sheet={sheet}
              line={line}
              scenery={scenery}
              onChange={(changed) => onChange(withLine(sheet, changed))}
              onDelete={() => remove(line.text, [line.id])}
            />
          )}
        </Opening>
      ))}
      <details>
        <summary>{words.missionMore}</summary>
        <NeedsEditor
          title={words.missionNeeds}
          sheet={sheet}
          needs={mission.needs}
          onChange={(needs) => change({ needs })}
        />
      </details>
      <div class="row">
        <Action label={words.addLine} disabled={lines.length >= LIMITS.linesInMission} onClick={addLine} />
        <Action
          label={words.up}
          disabled={index === 0}
          onClick={() => onChange(withMissionMoved(sheet, index, index - 1))}
        />
        <Action
          label={words.down}
          disabled={index === sheet.missions.length - 1}
          onClick={() => onChange(withMissionMoved(sheet, index, index + 1))}
        />
        <Action
          label={words.deleteMission}
          onClick={() =>
            remove(
              mission.name,
              lines.map(({ id }) => id),
            )
          }
        />
      </div>
    </div>
  );
}

/** A score sheet's missions, their lines, and the conditions that those are bound to. */
export function SheetEditor(props: SheetEditorProps): JSX.Element {
  const { sheet, onChange } = props;
  const open = useSignal('');
  const addMission = (): void => {
    const made = withNewMission(sheet, words.newMission, [newLine(sheet, words.newLine)]);
    onChange(made.sheet);
    open.value = made.added.id;
  };
  return (
    <div class="stack">
      <TextField label={words.sheetName} value={sheet.name} onChange={(name) => onChange({ ...sheet, name })} />
      <div class="season-list">
        {sheet.missions.map((mission) => {
          const { id, name, lines } = mission;
          const bound = lines.filter(({ when, source }) => when || source).length;
          return (
            <Opening
              key={id}
              name={name}
              note={words.missionSummary(mostPoints(mission, true), bound, lines.length)}
              onToggle={() => (open.value = open.value === id ? '' : id)}
            >
              {open.value === id && <MissionEditor {...props} mission={mission} />}
            </Opening>
          );
        })}
      </div>
      <Action label={words.addMission} disabled={sheet.missions.length >= LIMITS.missions} onClick={addMission} />
    </div>
  );
}
