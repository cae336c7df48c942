export { EditingView, type ViewListener } from './editing-view.ts';
export type { Grip, Pull } from './grips.ts';
export { type Bounds, boundsOfLook, boundsOfPoints, joinBounds, type Look, type Wire } from './looks.ts';
export type { Side } from './orbit.ts';
export { thumbnailOf } from './thumbnail.ts';
