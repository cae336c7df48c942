import { type ServedMatch, TICKS_PER_SECOND } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { downloadExport, downloadReplay } from '../api.ts';
import { Sheet } from '../controls.tsx';
import { CopyField } from '../copy-field.tsx';
import { whileOpening } from '../files/opening.tsx';
import { isLoopback } from '../loopback.ts';
import { clockTime } from '../match/standings.ts';
import { text } from '../text.ts';
import { inWords } from './served.ts';
import type { Transport } from './transport.ts';

interface ShareProps {
  match: ServedMatch;
  transport: Transport;
  /** A match has no file until it has ended. */
  hasEnded: boolean;
}

/** The ways to pass a match on: a link to the moment that is shown, and its files. */
export function Share({ match: { id, role, publicUrl }, transport, hasEnded }: ShareProps): JSX.Element {
  const linkedTick = useSignal<number | undefined>(undefined);
  const link = (): void => {
    transport.pause();
    linkedTick.value = transport.tick;
  };
  const save = (download: (id: string) => Promise<void>) => () => whileOpening(() => inWords(download(id)));
  const tick = linkedTick.value;
  return (
    <>
      <button type="button" onClick={link}>
        {text.watching.momentLink}
      </button>
      {hasEnded && (
        <button type="button" title={text.watching.downloadHint} onClick={save(downloadReplay)}>
          {text.download}
        </button>
      )}
      {hasEnded && role === 'host' && (
        <button type="button" title={text.watching.exportHint} onClick={save(downloadExport)}>
          {text.watching.exportAll}
        </button>
      )}
      {tick !== undefined && (
        <Sheet title={text.watching.momentLink} closeLabel={text.close} onClose={() => (linkedTick.value = undefined)}>
          <p>{text.watching.momentHint(clockTime(tick))}</p>
          <CopyField
            label={text.watching.momentLink}
            link={`${(isLoopback() && publicUrl) || location.origin}/replay/${id}?t=${tick / TICKS_PER_SECOND}`}
          />
          {isLoopback() && !publicUrl && <p class="hint">{text.watching.onlyHere}</p>}
        </Sheet>
      )}
    </>
  );
}
