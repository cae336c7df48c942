import type { HubView } from '@inktrack/protocol';
import { signal } from '@preact/signals';
import { savedMute, saveMute } from '../room/saved.ts';

/** A square wave is harsh, and a class has thirty of them. */
const LOUDEST = 0.06;
/** Tones that began within one frame each get this long, at most. */
const PASSING_SECONDS = 0.025;
const HIGHEST_HZ = 20_000;

export const isMuted = signal(savedMute());

export function toggleMute(): void {
  isMuted.value = !isMuted.value;
  saveMute(isMuted.value);
}

/** Plays a hub's beeps. */
export class Speaker {
  private context: AudioContext | undefined;
  private sounding: OscillatorNode[] = [];

  /** Browsers allow sound only after a click or a key. Until then, tones are dropped. */
  play(tones: HubView['tones']): void {
    if (tones.length === 0 || isMuted.peek() || navigator.userActivation?.hasBeenActive === false) return;
    this.context ??= new AudioContext();
    const { context } = this;
    void context.resume();
    this.silence();
    let at = context.currentTime;
    for (const [i, { hz, ms, volume }] of tones.entries()) {
      const seconds = Math.max(0, i < tones.length - 1 ? Math.min(ms / 1000, PASSING_SECONDS) : ms / 1000);
      if (hz > 0 && hz < HIGHEST_HZ) {
        const tone = new OscillatorNode(context, { type: 'square', frequency: hz });
        tone.connect(new GainNode(context, { gain: (LOUDEST * volume) / 100 })).connect(context.destination);
        tone.start(at);
        if (Number.isFinite(seconds)) tone.stop(at + seconds);
        this.sounding.push(tone);
      }
      at += seconds;
    }
  }

  silence(): void {
    for (const tone of this.sounding.splice(0)) tone.stop();
  }

  close(): void {
    void this.context?.close();
  }
}
