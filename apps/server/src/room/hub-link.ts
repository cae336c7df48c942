import type { HubView } from '@inktrack/protocol';
import { type ButtonChange, ButtonQueue } from './button-queue.ts';
import type { Seat } from './roster.ts';

const MAX_BACKLOG_BYTES = 128_000;

/** Joins a robot's hub in one match to its player's screen. */
export class HubLink {
  readonly buttons: ButtonQueue;
  private view: HubView | null = null;
  private unsent = false;

  constructor(
    private readonly seat: Seat,
    press: (change: ButtonChange) => void,
  ) {
    this.buttons = new ButtonQueue(press);
  }

  /** A player on a slow line skips views, and gets the latest once they have caught up. */
  framePassed(changed: HubView | undefined): void {
    this.buttons.framePassed();
    if (changed) {
      this.view = changed;
      this.unsent = true;
    }
    const { connection } = this.seat;
    if (!this.unsent || !connection || connection.backlogBytes() > MAX_BACKLOG_BYTES) return;
    connection.send('hub', { view: changed ?? this.silentView() });
    this.unsent = false;
  }

  /** How the hub looks now, without the tones that are past. */
  silentView(): HubView | null {
    return this.view && { ...this.view, tones: [] };
  }
}
