import { OWN_ARENA } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { DesignSelect, type Option } from '../designs/design-select.tsx';
import { bringTo } from '../designs/room-choices.tsx';
import { text } from '../text.ts';
import type { Workbench } from './workbench.ts';

interface ArenaSelectProps {
  workbench: Workbench;
  /** These go around the server's own. */
  before?: Option[];
  after?: Option[];
}

export function ArenaSelect({ workbench, before = [], after = [] }: ArenaSelectProps): JSX.Element {
  const { session, screen } = workbench;
  const served = session.view.value?.arenas.filter(({ id }) => id !== OWN_ARENA) ?? [];
  return (
    <DesignSelect
      kind="arena"
      label={text.arena}
      chosen={{ id: workbench.setup.value.arena, name: screen.stage.value?.arena.name ?? '' }}
      builtIn={[...before, ...served, ...after]}
      disabled={!session.online.value || !session.view.value}
      onChoose={(id) => workbench.chooseArena(id)}
      onFile={(file) => bringTo(session, async ({ keepFile }) => workbench.chooseArena(await keepFile('arena', file)))}
    />
  );
}
