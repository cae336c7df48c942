export * from './device-calls.ts';
export * from './frame.ts';
export * from './frame-decoder.ts';
export * from './frame-encoder.ts';
export * from './match.ts';
export * from './messages.ts';
export * from './room.ts';
export * from './time.ts';
