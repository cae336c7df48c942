const BURST_BYTES = 64_000;
const BYTES_PER_MS = 4;
/** After a flood, printing resumes once this much is allowed again, so that what does appear is readable. */
const RESUME_BYTES = 4000;
const DROPPED = '\n[Too much is being printed, so some of it is left out.]\n';

/** Holds what a program prints until it is fetched, and drops what exceeds its allowance. */
export class PrintBuffer {
  private text = '';
  private allowance = BURST_BYTES;
  private refilledAtMs = 0;
  private muted = false;
  private readonly decoder = new TextDecoder();

  write(bytes: Uint8Array, nowMs: number): void {
    this.allowance = Math.min(BURST_BYTES, this.allowance + (nowMs - this.refilledAtMs) * BYTES_PER_MS);
    this.refilledAtMs = nowMs;
    if (this.muted && this.allowance < RESUME_BYTES) return;
    const kept = bytes.subarray(0, this.allowance);
    this.allowance -= kept.length;
    this.muted = kept.length < bytes.length;
    this.text += this.decoder.decode(kept, { stream: !this.muted });
    if (this.muted) this.text += DROPPED;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}
