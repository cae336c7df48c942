import { scramble } from './random.ts';

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

/** A running 64-bit fingerprint. It shows accidental differences and is no defence against forgery. */
export class StateHash {
  private readonly lanes = Int32Array.of(0x243f6a88, 0x13198a2e);

  addInt(bits: number): void {
    const { lanes } = this;
    const low = Math.imul(lanes[0] ^ bits, 0x2c1b3c6d);
    const high = Math.imul(lanes[1] + bits, 0x297a2d39);
    lanes[0] = (low << 13) | (low >>> 19);
    lanes[1] = ((high << 17) | (high >>> 15)) ^ low;
  }

  add(value: number): void {
    number[0] = value;
    this.addInt(halves[0]);
    this.addInt(halves[1]);
  }

  addAll(values: Float64Array): void {
    for (let i = 0; i < values.length; i++) this.add(values[i]);
  }

  toString(): string {
    return Array.from(this.lanes, (lane) => scramble(lane).toString(16).padStart(8, '0')).join('');
  }
}
