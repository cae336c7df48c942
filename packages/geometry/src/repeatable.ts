// Math.sin and its relatives differ between JavaScript engines. These use only + - * / and sqrt, which do not.

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function length2(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function length3(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** The same angle in (-180, 180]. */
export function wrapDeg(degrees: number): number {
  return degrees - 360 * Math.ceil((degrees - 180) / 360);
}

export function sinDeg(degrees: number): number {
  const wrapped = wrapDeg(degrees);
  const acute = wrapped > 90 ? 180 - wrapped : wrapped < -90 ? -180 - wrapped : wrapped;
  if (Math.abs(acute) === 90) return acute / 90;
  const x = acute * RADIANS_PER_DEGREE;
  let series = 1;
  for (let n = 20; n >= 2; n -= 2) series = 1 - (series * x * x) / (n * (n + 1));
  return x * series;
}

export function cosDeg(degrees: number): number {
  return sinDeg(degrees + 90);
}

/** The angle of (x, y) from +x towards +y, in (-180, 180]. */
export function atan2Deg(y: number, x: number): number {
  if (x < 0) return (y < 0 ? -180 : 180) - atan2Deg(y, -x);
  if (y === 0) return 0;
  // Halving the angle until it is small makes a short series exact enough.
  let tangent = y / (x + length2(x, y));
  let factor = 2;
  while (Math.abs(tangent) > 0.1) {
    tangent /= 1 + Math.sqrt(1 + tangent * tangent);
    factor *= 2;
  }
  const t = tangent * tangent;
  const series = 1 - t * (1 / 3 - t * (1 / 5 - t * (1 / 7 - t * (1 / 9 - t / 11))));
  return (factor * tangent * series) / RADIANS_PER_DEGREE;
}
