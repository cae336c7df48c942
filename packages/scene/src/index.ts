export type { CameraMode } from './camera-rig.ts';
export type { SensorImage } from './sensor-target.ts';
export { Viewer, type ViewerListener } from './viewer.ts';
