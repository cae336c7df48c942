import { Engine } from '@babylonjs/core/Engines/engine.js';

/** More pixels than this per CSS pixel cost a slow laptop much, and add little. */
const MAX_PIXEL_RATIO = 1.5;
const SOFTWARE = /swiftshader|llvmpipe|softpipe|basic render/i;

let isSoftware: boolean | undefined;

/** Smooth edges must be chosen before a canvas can be asked this, so it asks another. */
function drawsInSoftware(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2', { antialias: false });
  const info = gl?.getExtension('WEBGL_debug_renderer_info');
  const renderer = info ? String(gl?.getParameter(info.UNMASKED_RENDERER_WEBGL)) : '';
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return SOFTWARE.test(renderer);
}

export const fullPixelRatio = (): number => Math.min(devicePixelRatio, MAX_PIXEL_RATIO);

/** It throws if the browser has no WebGL 2. */
export function openGraphics(canvas: HTMLCanvasElement): { engine: Engine; isSoftware: boolean } {
  isSoftware ??= drawsInSoftware();
  const engine = new Engine(canvas, !isSoftware, { stencil: false, alpha: false });
  if (engine.webGLVersion < 2) {
    engine.dispose();
    throw new Error('WebGL 2 is not available.');
  }
  engine.canvasTabIndex = -1;
  engine.setHardwareScalingLevel(1 / fullPixelRatio());
  return { engine, isSoftware };
}
