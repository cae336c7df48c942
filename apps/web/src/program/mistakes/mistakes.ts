import type { Program } from '@inktrack/formats';
import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { type Failure, failureOf, type Place, placeAfterEdits } from './failure.ts';

/** The last error of a workspace's program, and where it is in the program as that is now. */
export class Mistakes {
  readonly failure = signal<Failure | undefined>(undefined);
  readonly explanation = signal<string | undefined>(undefined);
  /** Undefined once its line has been changed. */
  readonly place = computed(() => this.placeNow(this.failure.value?.place));

  constructor(private readonly program: ReadonlySignal<Program>) {}

  placeNow(place: Place | undefined): Place | undefined {
    const failure = this.failure.value;
    return place && failure && placeAfterEdits(failure.program, place, this.program.value);
  }

  note(report: string, program: Program): void {
    const failure = failureOf(report, program);
    batch(() => {
      this.failure.value = failure;
      this.explanation.value = failure.explanation;
    });
    if (failure.explanation) return;
    import('./explain.ts').then(
      async ({ explain }) => {
        const explanation = await explain(failure);
        if (this.failure.peek() === failure) this.explanation.value = explanation;
      },
      // Python's own message is shown anyway.
      () => {},
    );
  }

  clear(): void {
    batch(() => {
      this.failure.value = undefined;
      this.explanation.value = undefined;
    });
  }
}
