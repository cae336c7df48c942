// Babylon's gizmos, one for each thing that can be pulled. They only measure: the editor decides what moves, and how far.
import '@babylonjs/core/Culling/ray.js';
import '@babylonjs/core/Materials/standardMaterial.js';
import { AxisDragGizmo } from '@babylonjs/core/Gizmos/axisDragGizmo.js';
import { AxisScaleGizmo } from '@babylonjs/core/Gizmos/axisScaleGizmo.js';
import { PlaneRotationGizmo } from '@babylonjs/core/Gizmos/planeRotationGizmo.js';
import { Color3 } from '@babylonjs/core/Maths/math.color.js';
import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { TransformNode } from '@babylonjs/core/Meshes/transformNode.js';
import { UtilityLayerRenderer } from '@babylonjs/core/Rendering/utilityLayerRenderer.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { add, atan2Deg, cross, dot, scale, subtract, unit, type Vec3 } from '@inktrack/geometry';
import { toBabylon } from '../axes.ts';
import type { Orbit } from './orbit.ts';

export interface Grip {
  key: string;
  /** An arrow and a knob are pulled along the axis, and a ring is turned about it. */
  kind: 'arrow' | 'knob' | 'ring';
  at: Vec3;
  axis: Vec3;
  color: string;
}

export interface Pull {
  begin(key: string): void;
  /** Since the beginning: mm along the axis, or degrees anticlockwise as seen from its tip. */
  move(amount: number): void;
  end(): void;
}

/** From a grip's place to its tip or rim, in pixels. */
const REACH = { arrow: 96, knob: 44, ring: 78 };
/** Babylon's gizmos reach a tenth of their scale. */
const OWN_REACH = 0.1;
const HOVER = Color3.FromHexString('#ffd21f');

interface Shown {
  grip: Grip;
  node: TransformNode;
  gizmo: AxisDragGizmo | AxisScaleGizmo | PlaneRotationGizmo;
}

export class Grips {
  private readonly layer: UtilityLayerRenderer;
  private readonly made = new Map<string, Shown>();
  private wanted: Shown[] = [];
  private held: Shown | undefined;
  private hovered: Shown | undefined;

  constructor(
    private readonly scene: Scene,
    private readonly orbit: Orbit,
    private readonly pull: Pull,
  ) {
    this.layer = new UtilityLayerRenderer(scene);
  }

  get isHeld(): boolean {
    return this.held !== undefined;
  }

  get isReady(): boolean {
    return this.layer.utilityLayerScene.isReady();
  }

  show(grips: Grip[]): void {
    this.wanted = grips.map((grip) => {
      const name = `${grip.key} ${grip.kind} ${grip.color}`;
      const shown = this.made.get(name) ?? this.make(grip);
      this.made.set(name, shown);
      return Object.assign(shown, { grip });
    });
  }

  /** Since this was last asked. */
  hoverHasChanged(): boolean {
    const before = this.hovered;
    this.hovered = this.wanted.find(({ gizmo }) => gizmo.isHovered);
    return this.hovered !== before;
  }

  letGo(): void {
    this.held?.gizmo.dragBehavior.releaseDrag();
  }

  /** A point on each grip that can be seen, for its label. */
  tips(): { key: string; point: Vec3 }[] {
    const { ahead, up, right } = this.orbit.axes;
    return this.usable().map(({ grip: { key, kind, at, axis } }) => {
      const towards = add(scale(ahead, -1), add(scale(up, 0.6), scale(right, -0.3)));
      const outwards = kind === 'ring' ? unit(subtract(towards, scale(axis, dot(towards, axis)))) : axis;
      return {
        key,
        point: add(at, scale(outwards, (kind === 'arrow' ? 0.62 : 1) * REACH[kind] * this.orbit.mmPerPixel(at))),
      };
    });
  }

  /** Before each picture. */
  arrange(heightPixels: number): void {
    const usable = this.usable();
    const perPixel =
      (this.orbit.side === 'orbit' ? 2 * Math.tan((this.scene.activeCamera?.fov ?? 0) / 2) : 1) / heightPixels;
    for (const shown of this.made.values()) {
      const { grip, node, gizmo } = shown;
      gizmo.attachedNode = usable.includes(shown) ? node : null;
      gizmo.scaleRatio = (REACH[grip.kind] * perPixel) / OWN_REACH;
      // A ring that is held turns itself, and a knob stretches.
      if (shown === this.held && grip.kind !== 'arrow') continue;
      node.position = toBabylon(grip.at);
      node.scaling.setAll(1);
      node.rotationQuaternion = Quaternion.FromUnitVectorsToRef(
        Vector3.Forward(),
        toBabylon(grip.axis),
        new Quaternion(),
      );
      node.computeWorldMatrix(true);
    }
  }

  /** An arrow that points at the camera cannot be pulled, nor a ring that is seen from its edge. */
  private usable(): Shown[] {
    if (this.held) return [this.held];
    const { side, axes, eye } = this.orbit;
    return this.wanted.filter(({ grip: { kind, axis, at } }) => {
      const facing = Math.abs(dot(axis, side === 'orbit' ? unit(subtract(at, eye)) : axes.ahead));
      return kind === 'ring' ? facing > 0.08 : facing < 0.98;
    });
  }

  private make(grip: Grip): Shown {
    const [axis, color] = [Vector3.Forward(), Color3.FromHexString(grip.color)];
    const gizmo =
      grip.kind === 'ring'
        ? new PlaneRotationGizmo(axis, color, this.layer, 48, null, false, 3.5, HOVER)
        : grip.kind === 'arrow'
          ? new AxisDragGizmo(axis, color, this.layer, null, 3.5, HOVER)
          : new AxisScaleGizmo(axis, color, this.layer, null, 8, HOVER);
    if (gizmo instanceof AxisScaleGizmo) gizmo.sensitivity = 0;
    // An arrow is picked by an unseen twin, which is too thin for a finger.
    if (gizmo instanceof AxisDragGizmo)
      for (const mesh of gizmo.dragBehavior.attachedNode.getChildMeshes())
        if (mesh.visibility === 0) mesh.scaling.set(2, 1, 2);
    for (const material of [gizmo.coloredMaterial, gizmo.hoverMaterial])
      Object.assign(material, {
        disableLighting: true,
        emissiveColor: material.diffuseColor,
        diffuseColor: Color3.Black(),
      });
    const shown = { grip, gizmo, node: new TransformNode(grip.key, this.scene) };
    this.listenTo(shown);
    return shown;
  }

  private listenTo(shown: Shown): void {
    const drag = shown.gizmo.dragBehavior;
    Object.assign(drag, { detachCameraControls: false, updateDragPlane: false, dragButtons: [0] });
    let [start, amount] = [shown.grip, 0];
    let spoke: Vec3 = [0, 0, 0];
    const spokeTo = ({ x, y, z }: Vector3): Vec3 => subtract([x, z, y], start.at);
    drag.onDragStartObservable.add(({ dragPlanePoint }) => {
      [start, amount, this.held] = [shown.grip, 0, shown];
      spoke = spokeTo(dragPlanePoint);
      this.pull.begin(start.key);
    });
    drag.onDragObservable.add(({ dragPlanePoint, dragDistance }) => {
      const next = spokeTo(dragPlanePoint);
      amount += start.kind === 'ring' ? atan2Deg(dot(cross(spoke, next), start.axis), dot(spoke, next)) : dragDistance;
      spoke = next;
      this.pull.move(amount);
    });
    drag.onDragEndObservable.add(() => {
      this.held = undefined;
      this.pull.end();
    });
  }
}
