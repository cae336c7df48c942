export * from './color.ts';
export * from './hash.ts';
export * from './pose.ts';
export * from './random.ts';
export * from './repeatable.ts';
export * from './segment.ts';
export * from './simplifier.ts';
export * from './spot.ts';
