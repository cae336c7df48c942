// Meshes are built in Inktrack's own axes (z up) and in mm. Every shader swaps y and z as its last step, which gives
// Babylon's left-handed, y-up space. Only cameras live in that space.
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import type { Pose, Vec3 } from '@inktrack/geometry';
import type { Track } from '@inktrack/protocol';

export function toBabylon([x, y, z]: Vec3): Vector3 {
  return new Vector3(x, z, y);
}

export function poseOfTrack([x, y, z, qx, qy, qz, qw]: Track): Pose {
  return { position: [x, y, z], rotation: [qx, qy, qz, qw] };
}
