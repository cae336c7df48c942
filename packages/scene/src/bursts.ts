import type { Material } from '@babylonjs/core/Materials/material.js';
import { Color4 } from '@babylonjs/core/Maths/math.color.js';
import { SolidParticleSystem } from '@babylonjs/core/Particles/solidParticleSystem.js';
import type { Vec3 } from '@inktrack/geometry';
import { channels, MeshKit } from './mesh-kit.ts';

const BRICKS_PER_BURST = 36;
const BURSTS_AT_ONCE = 8;
const LIFE_SECONDS = 1.8;
/** Gentler than real gravity, so that the eye can follow. */
const GRAVITY_MM_PER_S2 = 2600;
const BOUNCE = 0.45;
const REST_HEIGHT_MM = 6;

const between = (low: number, high: number): number => low + Math.random() * (high - low);

/** The shower of bricks when a robot goes out. All bursts share one pool of solid particles. */
export class Bursts {
  private readonly system: SolidParticleSystem;
  private readonly flights = Array.from({ length: BRICKS_PER_BURST * BURSTS_AT_ONCE }, () => ({
    secondsLeft: 0,
    ground: 0,
  }));
  private next = 0;

  constructor(material: Material) {
    const kit = new MeshKit();
    kit.box([0, 0, 0], [32, 16, 12], '#ffffff');
    const brick = kit.build('brick', material);
    this.system = new SolidParticleSystem('bursts', material.getScene());
    this.system.addShape(brick, this.flights.length);
    brick.dispose();
    const mesh = this.system.buildMesh();
    mesh.material = material;
    mesh.alwaysSelectAsActiveMesh = true;
    mesh.isVisible = false;
  }

  burst([x, y, z]: Vec3, color: string): void {
    for (let i = 0; i < BRICKS_PER_BURST; i++) {
      const particle = this.system.particles[this.next];
      const direction = between(0, 2 * Math.PI);
      const speed = between(80, 480);
      particle.position.set(x, y, z + between(0, 40));
      particle.velocity.set(speed * Math.cos(direction), speed * Math.sin(direction), between(400, 1100));
      particle.rotation.set(between(0, 6), between(0, 6), between(0, 6));
      particle.color = new Color4(...channels(i % 4 === 0 ? '#f4f6fa' : color), 1);
      this.flights[this.next] = {
        secondsLeft: LIFE_SECONDS * between(0.7, 1),
        ground: Math.max(0, z - 28) + REST_HEIGHT_MM,
      };
      this.next = (this.next + 1) % this.flights.length;
    }
    this.system.mesh.isVisible = true;
  }

  clear(): void {
    for (const flight of this.flights) flight.secondsLeft = 0;
  }

  update(seconds: number): void {
    const { system, flights } = this;
    if (!system.mesh.isVisible) return;
    system.particles.forEach(({ position, velocity, rotation, scaling }, i) => {
      const flight = flights[i];
      flight.secondsLeft -= seconds;
      scaling.setAll(Math.max(0, Math.min(1, 2.5 * flight.secondsLeft)));
      if (flight.secondsLeft <= 0) return;
      velocity.z -= GRAVITY_MM_PER_S2 * seconds;
      position.addInPlace(velocity.scale(seconds));
      rotation.addInPlace(velocity.scale(0.015 * seconds));
      if (position.z > flight.ground) return;
      position.z = flight.ground;
      velocity.scaleInPlace(BOUNCE).z = Math.abs(velocity.z);
    });
    system.setParticles();
    system.mesh.isVisible = flights.some(({ secondsLeft }) => secondsLeft > 0);
  }
}
