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

export class BitReader {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  bits(count: number): number {
    this.need(count);
    let value = 0;
    for (let i = 0; i < count; i++, this.position++) {
      value = value * 2 + ((this.bytes[this.position >> 3] >> (7 - (this.position & 7))) & 1);
    }
    return value;
  }

  unsigned(order = 0): number {
    let width = order;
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

  private need(bits: number): void {
    if (this.position + bits > this.bytes.length * 8) throw new RangeError('The frame is cut short.');
  }
}
