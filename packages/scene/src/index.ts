export type { CameraMode } from './camera-rig.ts';
export type { SensorImage } from './sensor-target.ts';
export type { ReplayClock } from './sources.ts';
export { Viewer, type ViewerListener } from './viewer.ts';
