import type { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';

/** The meshes that sensors can see. Each enters every sensor's render list once, and leaves when it is disposed. */
export class SensedMeshes {
  private readonly meshes = new Map<Mesh, { isInk: boolean }>();
  private readonly targets = new Set<RenderTargetTexture>();
  private seesInk = true;

  get all(): Mesh[] {
    return [...this.meshes].flatMap(([mesh, { isInk }]) => (this.seesInk || !isInk ? [mesh] : []));
  }

  add(mesh: Mesh, isInk = false): void {
    this.meshes.set(mesh, { isInk });
    if (this.seesInk || !isInk) for (const target of this.targets) target.renderList?.push(mesh);
    mesh.onDisposeObservable.addOnce(() => {
      this.meshes.delete(mesh);
      for (const { renderList } of this.targets)
        if (renderList?.includes(mesh)) renderList.splice(renderList.indexOf(mesh), 1);
    });
  }

  /** Takes everyone's trails off the render lists, or puts them back. */
  showInk(seesInk: boolean): void {
    this.seesInk = seesInk;
    for (const target of this.targets) target.renderList = this.all;
  }

  feed(target: RenderTargetTexture): void {
    target.renderList = this.all;
    this.targets.add(target);
    target.onDisposeObservable.addOnce(() => this.targets.delete(target));
  }
}
