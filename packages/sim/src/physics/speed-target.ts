import type { Havok } from './havok.ts';

/** In bytes, where a constraint keeps the distance to each axis's motor, and a motor its speed. Read from Havok's disassembly. */
const MOTOR_LINKS = [704, 752, 800, 336, 344, 352];
const SPEED = 32;
const PROBE_SPEED = 1234.5;

/**
 * The speed that a constraint's velocity motor aims for. Havok's own setter makes the next step rebuild the constraint, which
 * adds an eighth to that step and changes nothing. This writes the one number instead.
 */
export class SpeedTarget {
  private readonly at: number;
  private heap: Float32Array;

  constructor(
    private readonly havok: Havok,
    constraint: bigint,
    axis: number,
  ) {
    const link = Number(constraint & 0xffff_ffffn) + MOTOR_LINKS[axis];
    this.at = (link + havok.HEAP32[link >> 2] + SPEED) >> 2;
    havok._HP_Constraint_SetAxisMotorVelocityTarget(constraint, axis, PROBE_SPEED);
    this.heap = havok.HEAPF32;
    if (this.heap[this.at] !== PROBE_SPEED) throw new Error('This version of Havok keeps its motors elsewhere.');
    havok._HP_Constraint_SetAxisMotorVelocityTarget(constraint, axis, 0);
  }

  set(speed: number): void {
    // Growing the heap empties the old view of it. Havok's object has too many properties to look that up each time.
    if (this.heap.length === 0) this.heap = this.havok.HEAPF32;
    this.heap[this.at] = speed;
  }
}
