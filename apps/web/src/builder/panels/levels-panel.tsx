import type { JSX } from 'preact';
import { Check } from '../../controls.tsx';
import { builderText } from '../../text/builder.ts';
import type { Building } from '../building.ts';
import { levelsOf } from '../edits/levels.ts';
import { chosenLevel, hiddenLevels, levelInUse, showLevels } from '../view/levels.ts';

export function LevelsPanel({ building: { editor } }: { building: Building }): JSX.Element | null {
  const arena = editor.settled.value;
  const levels = levelsOf(arena);
  if (levels.length < 2) return null;
  const choose = (level: number): void => {
    chosenLevel.value = level;
    showLevels([level]);
  };
  const hide = (level: number): void => {
    hiddenLevels.value = [...hiddenLevels.value, level];
    editor.select(editor.selected.value.map(({ key }) => key));
  };
  return (
    <section class="builder-levels" aria-label={builderText.levels}>
      <h2>{builderText.levels}</h2>
      {levels.toReversed().map((level) => (
        <fieldset key={level} class="row" aria-label={builderText.level(level)}>
          <label class="check grow">
            <input type="radio" name="level" checked={level === levelInUse(arena)} onChange={() => choose(level)} />
            {builderText.level(level)}
          </label>
          <Check
            label={builderText.show}
            checked={!hiddenLevels.value.includes(level)}
            onChange={(isShown) => (isShown ? showLevels([level]) : hide(level))}
          />
        </fieldset>
      ))}
    </section>
  );
}
