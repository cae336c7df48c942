import { scramble } from './random.ts';

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

function mixLow(low: number, bits: number): number {
  const product = Math.imul(low ^ bits, 0x2c1b3c6d);
  return (product << 13) | (product >>> 19);
}

function mixHigh(high: number, low: number, bits: number): number {
  const product = Math.imul(high + bits, 0x297a2d39);
  return ((product << 17) | (product >>> 15)) ^ low;
}

/** A running 64-bit fingerprint. It shows accidental differences and is no defence against forgery. */
export class StateHash {
  private readonly lanes = Int32Array.of(0x243f6a88, 0x13198a2e);

  addInt(bits: number): void {
    const { lanes } = this;
    lanes[0] = mixLow(lanes[0], bits);
    lanes[1] = mixHigh(lanes[1], lanes[0], bits);
  }

  add(value: number): void {
    number[0] = value;
    this.addInt(halves[0]);
    this.addInt(halves[1]);
  }

  /** Takes the bits of a 4 by 4 matrix in single precision, as Havok keeps one, without the last of each four. */
  addMatrix(words: Int32Array, at: number): void {
    let low = this.lanes[0];
    let high = this.lanes[1];
    for (let column = at; column < at + 16; column += 4) {
      for (let i = column; i < column + 3; i++) {
        low = mixLow(low, words[i]);
        high = mixHigh(high, low, words[i]);
      }
    }
    this.lanes[0] = low;
    this.lanes[1] = high;
  }

  /** Sixteen bits of it, which are enough to tell on which tick two runs part. */
  get short(): number {
    return scramble(this.lanes[1]) & 0xffff;
  }

  toString(): string {
    return Array.from(this.lanes, (lane) => scramble(lane).toString(16).padStart(8, '0')).join('');
  }
}
