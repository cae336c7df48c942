import type { JSX } from 'preact';
import { LoadFailed } from '../controls.tsx';
import { loadPlayer, useModule } from '../lazy.ts';
import { text } from '../text.ts';

/** The player, once its code has come. */
export function ReplayPage({ id }: { id: string }): JSX.Element {
  const player = useModule(loadPlayer);
  if (typeof player === 'object') return <player.PlayerPage id={id} />;
  return (
    <div class="notice-page">{player === 'failed' ? <LoadFailed /> : <p role="status">{text.watching.loading}</p>}</div>
  );
}
