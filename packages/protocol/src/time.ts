export const TICKS_PER_SECOND = 100;
export const TICK_SECONDS = 1 / TICKS_PER_SECOND;
export const TICK_MS = 1000 / TICKS_PER_SECOND;
export const TICKS_PER_FRAME = 5;
