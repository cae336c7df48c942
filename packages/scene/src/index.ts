export type { CameraMode } from './camera-rig.ts';
export type { Lens, Pixel } from './lens.ts';
export type { SensorImage } from './sensor-target.ts';
export type { Sketchpad } from './sketchpad.ts';
export type { ReplayClock } from './sources.ts';
export { Viewer, type ViewerListener } from './viewer.ts';
