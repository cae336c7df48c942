import type { ClassProblem } from '@inktrack/protocol';

/** A request that is turned down, and changes nothing. `detail` names the cause in a file or a setup. */
export class Declined extends Error {
  constructor(
    readonly problem: ClassProblem,
    readonly detail?: string,
  ) {
    super(problem);
  }
}
