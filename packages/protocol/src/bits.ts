// Exp-Golomb codes: small numbers take few bits. `order` is the number of low bits that are always written.

/** Counts 0, 1, -1, 2, -2 and so on as 0, 1, 2, 3, 4. */
export const unsignedCode = (value: number): number => 2 * Math.abs(value) - +(value > 0);

export class BitWriter {
  private bytes = new Uint8Array(1024);
  private length = 0;

  /** Writes the low `count` bits of `value`, at most 32. */
  bits(value: number, count: number): void {
    if (this.length + count > this.bytes.length * 8) {
      const larger = new Uint8Array(this.bytes.length * 2);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    for (let left = count; left > 0; ) {
      const room = 8 - (this.length & 7);
      const taken = Math.min(room, left);
      left -= taken;
      this.bytes[this.length >> 3] |= ((value >>> left) & ((1 << taken) - 1)) << (room - taken);
      this.length += taken;
    }
  }

  unsigned(value: number, order = 0): void {
    const shifted = value + (1 << order);
    const width = 32 - Math.clz32(shifted);
    this.length += width - order - 1;
    this.bits(shifted, width);
  }

  signed(value: number, order = 0): void {
    this.unsigned(unsignedCode(value), order);
  }

  text(value: string): void {
    const encoded = new TextEncoder().encode(value);
    this.unsigned(encoded.length);
    for (const byte of encoded) this.bits(byte, 8);
  }

  /** Returns what was written, and starts afresh. */
  take(): Uint8Array {
    const written = this.bytes.slice(0, (this.length + 7) >> 3);
    this.bytes.fill(0, 0, written.length);
    this.length = 0;
    return written;
  }
}

/** Four bytes hold at least this many bits from any position in the first. */
const PEEKED_BITS = 25;

export class BitReader {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  bits(count: number): number {
    if (count > PEEKED_BITS) return this.bits(count - 16) * 0x1_0000 + this.bits(16);
    this.need(count);
    const value = count === 0 ? 0 : this.peek() >>> (32 - count);
    this.position += count;
    return value;
  }

  unsigned(order = 0): number {
    const zeros = Math.min(PEEKED_BITS, Math.clz32(this.peek()));
    this.position += zeros;
    let width = order + zeros;
    while (this.bits(1) === 0) width++;
    if (width > 30) throw new RangeError('The frame is damaged.');
    return (1 << width) + this.bits(width) - (1 << order);
  }

  signed(order = 0): number {
    const code = this.unsigned(order);
    return code & 1 ? (code + 1) / 2 : 0 - code / 2;
  }

  /** The length of a list whose items take at least a bit each. */
  count(): number {
    const count = this.unsigned();
    this.need(count);
    return count;
  }

  text(): string {
    return new TextDecoder().decode(Uint8Array.from({ length: this.count() }, () => this.bits(8)));
  }

  /** The next bits, from the top down. Those past the end are 0. */
  private peek(): number {
    const { bytes, position } = this;
    let word = 0;
    for (let at = position >> 3, end = at + 4; at < end; at++) word = (word << 8) | (at < bytes.length ? bytes[at] : 0);
    return word << (position & 7);
  }

  private need(bits: number): void {
    if (this.position + bits > this.bytes.length * 8) throw new RangeError('The frame is cut short.');
  }
}
