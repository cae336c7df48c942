import type { HubButton } from '@inktrack/protocol';

/** In frames of the match. Menus look at the buttons only now and then, so they would miss a quick click. */
const SHORTEST = { press: 3, gap: 2 };
const MAX_WAITING = 16;

export interface ButtonChange {
  button: HubButton;
  down: boolean;
}

/** Passes one player's presses on in order, each long enough for a program to notice. */
export class ButtonQueue {
  private readonly held = new Set<HubButton>();
  private readonly waiting: ButtonChange[] = [];
  private lastWasDown = false;
  private framesSince = Infinity;

  constructor(private readonly deliver: (change: ButtonChange) => void) {}

  change({ button, down }: ButtonChange): void {
    if (down === this.held.has(button) || (down && this.waiting.length >= MAX_WAITING)) return;
    if (down) this.held.add(button);
    else this.held.delete(button);
    this.waiting.push({ button, down });
    this.flush();
  }

  releaseAll(): void {
    for (const button of this.held) this.change({ button, down: false });
  }

  framePassed(): void {
    this.framesSince++;
    this.flush();
  }

  private flush(): void {
    for (let next = this.waiting.at(0); next; next = this.waiting.at(0)) {
      if (next.down !== this.lastWasDown && this.framesSince < (next.down ? SHORTEST.gap : SHORTEST.press)) return;
      this.waiting.shift();
      this.lastWasDown = next.down;
      this.framesSince = 0;
      this.deliver(next);
    }
  }
}
