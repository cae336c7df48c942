// What the table tells everyone at a glance, and by ear.
import type { TableView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { Speaker } from '../../hub/speaker.ts';
import { fll } from '../../text/fll.ts';
import type { MeetSession } from '../meet-session.ts';

const words = fll.signs;
const TONES = {
  count: { hz: 660, ms: 150, volume: 80 },
  go: { hz: 990, ms: 450, volume: 80 },
  buzzer: { hz: 140, ms: 1300, volume: 100 },
};

function useSounds({ team, phase, countdown }: TableView): void {
  const speaker = useMemo(() => new Speaker(), []);
  const last = useRef({ team, phase });
  useEffect(() => () => speaker.close(), [speaker]);
  useEffect(() => {
    const before = last.current.team === team ? last.current.phase : undefined;
    last.current = { team, phase };
    if (phase === 'countdown') speaker.play([TONES.count]);
    else if (before === 'countdown' && phase === 'playing') speaker.play([TONES.go]);
    else if (before === 'playing' && phase === 'review') speaker.play([TONES.buzzer]);
  }, [speaker, team, phase, countdown]);
}

function signOf(session: MeetSession, { phase, isSkipping, mayRule }: TableView): string | undefined {
  const team = session.team.value;
  if (phase === 'paused') return words.paused;
  if (phase === 'review') return mayRule ? words.buzzerCheck : words.buzzerWait;
  if (phase === 'confirmed') return words.confirmed(team?.score ?? 0);
  if (isSkipping) return words.skipping;
  if (phase === 'ready' && team?.inScrimmage) return words.called(session.view.value?.scrimmage?.round ?? 1);
  return undefined;
}

export function Signs({ session, table }: { session: MeetSession; table: TableView }): JSX.Element {
  useSounds(table);
  const sign = signOf(session, table);
  const declined = session.declined.value;
  return (
    <>
      <p class={sign ? 'pill round-sign' : undefined} role="status" data-phase={table.phase}>
        {sign}
      </p>
      {declined && (
        <p class="pill warning" role="alert">
          {fll.declined[declined.note.why]}
        </p>
      )}
      {table.phase === 'countdown' && (
        <p class="countdown" role="status">
          {table.countdown}
        </p>
      )}
    </>
  );
}
