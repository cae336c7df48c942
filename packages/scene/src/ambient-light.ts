import { Color3 } from '@babylonjs/core/Maths/math.color.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { SphericalHarmonics, SphericalPolynomial } from '@babylonjs/core/Maths/sphericalPolynomial.js';
import type { Arena } from '@inktrack/formats';

const SAMPLES = 400;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const LAMP_DIRECTION = new Vector3(-0.45, -0.55, 0.7).normalize();

const SKIES: Record<Arena['theme'], { above: Color3; below: Color3; lamp: Color3 }> = {
  bright: { above: new Color3(0.82, 0.84, 0.88), below: new Color3(0.42, 0.41, 0.4), lamp: new Color3(2.3, 2.1, 1.8) },
  glow: { above: new Color3(0.86, 0.88, 0.96), below: new Color3(0.12, 0.16, 0.3), lamp: new Color3(2.6, 2.5, 2.3) },
};

/** The light of a soft sky with one large lamp, as the nine spherical-harmonic terms that `AMBIENT_GLSL` sums. */
export function ambientLight(theme: Arena['theme']): number[] {
  const { above, below, lamp } = SKIES[theme];
  const harmonics = new SphericalHarmonics();
  for (let i = 0; i < SAMPLES; i++) {
    const z = 1 - (2 * i + 1) / SAMPLES;
    const ring = Math.sqrt(1 - z * z);
    const direction = new Vector3(ring * Math.cos(i * GOLDEN_ANGLE), ring * Math.sin(i * GOLDEN_ANGLE), z);
    const sky = Color3.Lerp(below, above, (z + 1) / 2);
    harmonics.addLight(
      direction,
      Vector3.Dot(direction, LAMP_DIRECTION) > 0.9 ? sky.add(lamp) : sky,
      (4 * Math.PI) / SAMPLES,
    );
  }
  harmonics.convertIncidentRadianceToIrradiance();
  harmonics.convertIrradianceToLambertianRadiance();
  const { x, y, z, xx, yy, zz, xy, yz, zx } = SphericalPolynomial.FromHarmonics(harmonics);
  return [x, y, z, xx, yy, zz, xy, yz, zx].flatMap((term) => term.asArray());
}

export const AMBIENT_GLSL = `
uniform vec3 ambient[9];
vec3 lightOn(vec3 n) {
  return ambient[0] * n.x + ambient[1] * n.y + ambient[2] * n.z
    + ambient[3] * n.x * n.x + ambient[4] * n.y * n.y + ambient[5] * n.z * n.z
    + ambient[6] * n.x * n.y + ambient[7] * n.y * n.z + ambient[8] * n.z * n.x;
}`;
