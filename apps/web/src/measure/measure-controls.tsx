import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { text } from '../text.ts';
import { inWords, type Measuring, UNITS, type Unit } from './measuring.ts';

const TOOLS = ['ruler', 'protractor'] as const;
const UNIT_NAMES = Object.keys(UNITS) as Unit[];

export function MeasureControls({ measuring }: { measuring: Measuring }): JSX.Element {
  const { tool, unit, begun } = measuring;
  useEffect(() => {
    // Escape first drops a measurement that is begun, and then the tool.
    const escaped = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape' && tool.value) measuring.choose(begun.value.length > 0 ? tool.value : undefined);
    };
    addEventListener('keydown', escaped);
    return () => removeEventListener('keydown', escaped);
  }, [measuring, tool, begun]);
  return (
    <>
      {TOOLS.map((each) => (
        <button
          key={each}
          type="button"
          title={text.measure.strokeHint}
          aria-pressed={tool.value === each}
          onClick={() => measuring.choose(tool.value === each ? undefined : each)}
        >
          {text.measure.tools[each]}
        </button>
      ))}
      <select
        aria-label={text.measure.unit}
        value={unit.value}
        onChange={({ currentTarget }) => (unit.value = UNIT_NAMES[currentTarget.selectedIndex])}
      >
        {UNIT_NAMES.map((each) => (
          <option key={each} value={each}>
            {text.measure.units[each]}
          </option>
        ))}
      </select>
    </>
  );
}

/** Says what to click next, and the latest result. */
export function MeasureStatus({ measuring }: { measuring: Measuring }): JSX.Element {
  const { tool, begun, hover, finished, unit } = measuring;
  const latest = begun.value.length === 0 ? finished.value.at(-1) : undefined;
  const prompt = tool.value && text.measure.prompts[tool.value][begun.value.length];
  const snapped = hover.value && text.measure.snaps[hover.value.kind];
  return (
    <p class="pill measure-status">
      <span role="status" data-testid="measurement">
        {latest ? inWords(latest, unit.value) : prompt}
      </span>
      {snapped && <span> · {snapped}</span>}
      {finished.value.length > 0 && (
        <button type="button" class="quiet" onClick={() => measuring.clear()}>
          {text.measure.clear}
        </button>
      )}
    </p>
  );
}
