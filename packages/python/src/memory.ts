const PAGE_BYTES = 65536;
/** MicroPython's stack, static data and C heap, and the frame buffer. */
const FIXED_PAGES = 7;
const FRAME_PAGES = 2;

/** Values cross the doorway as a kind and a payload. */
export const VALUE_BYTES = 12;
const Kind = { none: 1, bool: 2, int: 3, float: 4, string: 5 } as const;

const MAX_TEXT_BYTES = 512;
const decoder = new TextDecoder();

/** The size of the system's own pages, which cost nothing until they are first written. */
const PIECE_BYTES = 4096;

/** A copy of a part of the memory. */
export interface Piece {
  address: number;
  bytes: Uint8Array;
}

/** A program's memory. The program can write anything into it; a bad pointer throws here and ends that program. */
export class SandboxMemory {
  readonly wasm: WebAssembly.Memory;
  readonly bytes: Uint8Array;
  /** Its first word says where a paused program's frames begin. They end with the memory. */
  readonly frameBuffer: number;
  private readonly view: DataView;

  constructor(heapBytes: number) {
    const pages = FIXED_PAGES + Math.ceil(heapBytes / PAGE_BYTES);
    this.wasm = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.bytes = new Uint8Array(this.wasm.buffer);
    this.view = new DataView(this.wasm.buffer);
    this.frameBuffer = (pages - FRAME_PAGES) * PAGE_BYTES;
    this.setInt(this.frameBuffer, this.bytes.length);
  }

  /** All that is not 0, apart from the frame buffer. */
  usedPieces(): Piece[] {
    const pieces: Piece[] = [];
    for (let address = 0; address < this.frameBuffer; address += PIECE_BYTES) {
      const bytes = this.bytes.slice(address, address + PIECE_BYTES);
      if (bytes.some((byte) => byte !== 0)) pieces.push({ address, bytes });
    }
    return pieces;
  }

  paste(pieces: Piece[]): void {
    for (const { address, bytes } of pieces) this.bytes.set(bytes, address);
  }

  int(address: number): number {
    return this.view.getInt32(address, true);
  }

  setInt(address: number, value: number): void {
    this.view.setInt32(address, value, true);
  }

  /** The bytes that a C `iovec` names. */
  buffer(address: number): Uint8Array {
    const start = this.int(address) >>> 0;
    return this.bytes.subarray(start, start + (this.int(address + 4) >>> 0));
  }

  cString(address: number): string {
    const window = this.bytes.subarray(address, address + MAX_TEXT_BYTES);
    return decoder.decode(window.subarray(0, Math.max(0, window.indexOf(0))));
  }

  /** NaN for anything but a number. */
  numberValue(address: number): number {
    const kind = this.int(address);
    if (kind === Kind.int || kind === Kind.bool) return this.int(address + 4);
    return kind === Kind.float ? this.view.getFloat64(address + 4, true) : Number.NaN;
  }

  /** Empty for anything but a string. A long one is cut short. */
  stringValue(address: number): string {
    if (this.int(address) !== Kind.string) return '';
    const start = this.int(address + 8) >>> 0;
    return decoder.decode(this.bytes.subarray(start, start + Math.min(this.int(address + 4) >>> 0, MAX_TEXT_BYTES)));
  }

  setStringValue(address: number, start: number, bytes: number): void {
    this.setInt(address, Kind.string);
    this.setInt(address + 4, bytes);
    this.setInt(address + 8, start);
  }

  /** NaN becomes None. */
  setNumberValue(address: number, value: number): void {
    if ((value | 0) === value) {
      this.setInt(address, Kind.int);
      this.setInt(address + 4, value);
    } else if (Number.isNaN(value)) {
      this.setInt(address, Kind.none);
    } else {
      this.setInt(address, Kind.float);
      this.view.setFloat64(address + 4, value, true);
    }
  }
}
