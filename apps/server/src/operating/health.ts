const PATIENCE_MS = 1000;

export type Finding = 'ok' | 'failed' | 'slow';

export interface HealthReport {
  ok: boolean;
  checks: Record<string, Finding>;
}

/** Named checks. One passes by returning, and fails by throwing or by taking too long. */
export class Health {
  private readonly checks = new Map<string, () => Promise<Finding>>();

  add(name: string, check: () => unknown): void {
    let pending: Promise<Finding> | undefined;
    const run = (): Promise<Finding> =>
      Promise.resolve()
        .then(check)
        .then(
          (): Finding => 'ok',
          (): Finding => 'failed',
        )
        .finally(() => (pending = undefined));
    // Callers share one attempt, so that a database that hangs is not asked again and again.
    this.checks.set(name, () => (pending ??= run()));
  }

  async report(): Promise<HealthReport> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<Finding>((resolve) => (timer = setTimeout(resolve, PATIENCE_MS, 'slow')));
    const findings = await Promise.all(
      [...this.checks].map(async ([name, run]) => [name, await Promise.race([run(), late])] as const),
    );
    clearTimeout(timer);
    return { ok: findings.every(([, finding]) => finding === 'ok'), checks: Object.fromEntries(findings) };
  }
}
