import { Constants } from '@babylonjs/core/Engines/constants.js';
import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial.js';
import { Color3 } from '@babylonjs/core/Maths/math.color.js';
import { Vector2 } from '@babylonjs/core/Maths/math.vector.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { BOUNDARY_BAND } from '@inktrack/formats';
import { hexFromRgb } from '@inktrack/geometry';
import type { Stage } from '@inktrack/protocol';
import { ambientLight } from './ambient-light.ts';
import { FloorPicture } from './floor-picture.ts';
import {
  BOUNDARY,
  FLOOR,
  FRAGMENT_HEAD,
  GHOST,
  GHOST_STROKE,
  HALO,
  PATCH,
  PICTURED_FLOOR,
  ROBOT,
  type Shader,
  SOLID,
  STROKE,
  VERTEX_HEAD,
} from './shaders.ts';

/** What lies flat on a surface is drawn in this order. Chunks of a layer count up from its number. */
export const LayerOrder = { halo: 0, paint: 1e6, ghostInk: 2e6, ink: 3e6, boundary: 4e6, patch: 5e6 } as const;

const GRID_COLORS = { bright: '#41506b', glow: '#3f7dff' };

/** The few materials that everything shares. They outlive a match, so a rematch compiles nothing. */
export class Materials {
  readonly solid: ShaderMaterial;
  readonly instanced: ShaderMaterial;
  readonly robot: ShaderMaterial;
  readonly floorPicture: FloorPicture;
  readonly patch: ShaderMaterial;
  readonly boundary: ShaderMaterial;
  readonly stroke: ShaderMaterial;
  readonly halo: ShaderMaterial;
  readonly ghost: ShaderMaterial;
  readonly ghostStroke: ShaderMaterial;
  private readonly plainFloor: ShaderMaterial;
  private readonly picturedFloor: ShaderMaterial;
  private hasPicture = false;
  private readonly all: ShaderMaterial[] = [];

  constructor(private readonly scene: Scene) {
    this.solid = this.make('solid', { ...SOLID, attributes: ['normal', 'color'] });
    this.instanced = this.make('instanced', SOLID);
    this.robot = this.make('robot', ROBOT);
    this.plainFloor = this.make('floor', FLOOR);
    this.picturedFloor = this.make('picturedFloor', PICTURED_FLOOR);
    this.floorPicture = new FloorPicture(scene, (texture) => {
      this.hasPicture = texture !== undefined;
      if (texture) this.picturedFloor.setTexture('picture', texture);
    });
    this.patch = this.makeFlat('patch', PATCH);
    this.boundary = this.makeFlat('boundary', BOUNDARY);
    this.stroke = this.makeFlat('stroke', STROKE);
    this.halo = this.makeFlat('halo', HALO);
    this.ghost = this.make('ghost', GHOST, true);
    this.ghost.forceDepthWrite = true;
    this.ghostStroke = this.makeFlat('ghostStroke', GHOST_STROKE);
    // Overlapping halos must not add up, or every join would be a bright bead.
    this.halo.alphaMode = Constants.ALPHA_MAX;
    for (const floor of [this.plainFloor, this.picturedFloor]) floor.backFaceCulling = false;
    this.boundary.setColor3('bandColor', Color3.FromHexString(hexFromRgb(BOUNDARY_BAND.color)));
    this.setSensing(false);
  }

  get floor(): ShaderMaterial {
    return this.hasPicture ? this.picturedFloor : this.plainFloor;
  }

  dress({ mode, arena }: Pick<Stage, 'mode' | 'arena'>): void {
    const { theme, floor, size } = arena;
    this.floorPicture.follow(arena);
    this.picturedFloor.setVector2('floorSize', new Vector2(...size));
    const light = ambientLight(theme);
    for (const material of [this.solid, this.instanced, this.robot, this.ghost]) material.setArray3('ambient', light);
    this.plainFloor.setColor3('floorColor', Color3.FromHexString(floor));
    for (const material of [this.plainFloor, this.picturedFloor])
      material.setColor3('gridColor', Color3.FromHexString(GRID_COLORS[theme]));
    // A mat has no grid, but a plain floor with painted zones keeps its own.
    this.picturedFloor.setFloat('hasGrid', Number(!arena.picture && !arena.fills?.length));
    for (const material of [this.plainFloor, this.boundary]) material.setFloat('isRing', Number(mode === 'sumo'));
    this.patch.setFloat('glowing', theme === 'glow' ? 1 : 0);
  }

  setBoundary(radiusMm: number): void {
    this.plainFloor.setFloat('boundary', radiusMm);
    this.boundary.setFloat('boundary', radiusMm);
  }

  /** A pixel's size at 1 mm from the camera. Far-off ink is drawn at least two pixels wide. */
  setPixelSize(mm: number): void {
    for (const material of [this.stroke, this.halo, this.ghostStroke]) material.setFloat('mmPerPixel', mm);
    this.scene.resetCachedMaterial();
  }

  setSensing(sensing: boolean): void {
    for (const material of this.all) material.setFloat('sensing', Number(sensing));
    this.scene.resetCachedMaterial();
  }

  private make(name: string, shader: Shader, needAlphaBlending = false): ShaderMaterial {
    const material = new ShaderMaterial(
      name,
      this.scene,
      { vertexSource: `${VERTEX_HEAD}\n${shader.vertex}`, fragmentSource: `${FRAGMENT_HEAD}\n${shader.fragment}` },
      {
        attributes: ['position', ...shader.attributes],
        uniforms: ['viewProjection', 'sensing', ...shader.uniforms],
        samplers: shader.samplers ?? [],
        needAlphaBlending,
      },
    );
    // Swapping y and z turns every triangle over.
    material.cullBackFaces = false;
    this.all.push(material);
    return material;
  }

  private makeFlat(name: string, shader: Shader): ShaderMaterial {
    const material = this.make(name, shader, true);
    material.backFaceCulling = false;
    material.disableDepthWrite = true;
    material.zOffset = -1;
    material.zOffsetUnits = -2;
    return material;
  }
}
