import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Check } from '../controls.tsx';
import { text } from '../text.ts';
import { ReplayLink, type ResultsProps, told } from './results.tsx';

const words = text.tournaments;
const PAGE = 20;

export function LatestMatches({ view, own }: ResultsProps): JSX.Element {
  const shown = useSignal(PAGE);
  const isOwnOnly = useSignal(false);
  const played = view.bouts
    .filter(({ result, sides }) => result && (!isOwnOnly.value || sides.includes(own ?? '')))
    .reverse();
  return (
    <>
      {own && <Check label={words.onlyMine} checked={isOwnOnly.value} onChange={(on) => (isOwnOnly.value = on)} />}
      {played.length === 0 && <p class="hint">{words.noMatches}</p>}
      <ol class="latest-matches">
        {played.slice(0, shown.value).map((bout) => (
          <li key={bout.key}>
            <ReplayLink bout={bout} about={own} label={told(view, bout)}>
              {told(view, bout)}
            </ReplayLink>
          </li>
        ))}
      </ol>
      {played.length > shown.value && (
        <button type="button" class="quiet" onClick={() => (shown.value += 5 * PAGE)}>
          {text.library.older}
        </button>
      )}
    </>
  );
}
