import { hexFromRgb } from '@inktrack/geometry';
import type { ValueKey } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { Check, LoadFailed } from '../controls.tsx';
import { download } from '../files/download.ts';
import { useModule } from '../lazy.ts';
import { text } from '../text.ts';
import type { Inspector } from './inspector.ts';
import { keysOf, nameOf, quantityOf, sourceName, sourceOf, unitOf, valuesCsv } from './values.ts';

const loadPlot = () => import('./plot.tsx');

function Value({ inspector, name, value }: { inspector: Inspector; name: ValueKey; value: number }): JSX.Element {
  const quantity = quantityOf(name);
  if (quantity === 'color')
    return (
      <span class="value">
        <span class="swatch" style={{ background: hexFromRgb(value) }} />
        <b>{hexFromRgb(value)}</b>
      </span>
    );
  return (
    <button
      type="button"
      class="value"
      aria-pressed={inspector.plotted.value.includes(name)}
      aria-label={`${nameOf(name)}: ${Math.round(value)} ${unitOf(name)}`}
      onClick={() => inspector.togglePlot(name)}
    >
      {text.inspector.quantities[quantity]} <b>{Math.round(value)}</b> {unitOf(name)}
    </button>
  );
}

function Values({ inspector }: { inspector: Inspector }): JSX.Element {
  const sample = inspector.latest.value;
  if (!sample) return <p class="hint">{text.inspector.waiting}</p>;
  const keys = keysOf(sample);
  return (
    <dl class="values">
      {[...new Set(keys.map(sourceOf))].map((source) => (
        <div key={source}>
          <dt>{sourceName(source)}</dt>
          <dd>
            {keys
              .filter((key) => sourceOf(key) === source)
              .map((key) => (
                <Value key={key} inspector={inspector} name={key} value={sample.values[key] ?? 0} />
              ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function LazyPlot({ inspector }: { inspector: Inspector }): JSX.Element | null {
  const module = useModule(loadPlot);
  if (module === 'failed') return <LoadFailed />;
  return module ? <module.Plot inspector={inspector} /> : null;
}

export function InspectorPanel({ inspector }: { inspector: Inspector }): JSX.Element {
  const { showsBeams, plotted } = inspector;
  return (
    <section class="inspector" aria-label={text.inspector.title}>
      <Values inspector={inspector} />
      <div class="plot-column">
        <div class="row">
          <Check label={text.inspector.beams} checked={showsBeams.value} onChange={(on) => (showsBeams.value = on)} />
          <button
            type="button"
            onClick={() => download(text.inspector.fileName, valuesCsv(inspector.samples), 'text/csv')}
          >
            {text.inspector.saveCsv}
          </button>
        </div>
        {plotted.value.length > 0 ? <LazyPlot inspector={inspector} /> : <p class="hint">{text.inspector.plotHint}</p>}
      </div>
    </section>
  );
}
