import type { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';

/** The meshes that sensors can see. Each enters every sensor's render list once, and leaves when it is disposed. */
export class SensedMeshes {
  private readonly meshes = new Set<Mesh>();
  private readonly targets = new Set<RenderTargetTexture>();

  add(mesh: Mesh): void {
    this.meshes.add(mesh);
    for (const target of this.targets) target.renderList?.push(mesh);
    mesh.onDisposeObservable.addOnce(() => {
      this.meshes.delete(mesh);
      for (const { renderList } of this.targets) renderList?.splice(renderList.indexOf(mesh), 1);
    });
  }

  feed(target: RenderTargetTexture): void {
    target.renderList = [...this.meshes];
    this.targets.add(target);
    target.onDisposeObservable.addOnce(() => this.targets.delete(target));
  }
}
