import { Engine } from '@babylonjs/core/Engines/engine.js';

/** More pixels than this per CSS pixel cost a slow laptop much, and add little. */
const MAX_PIXEL_RATIO = 1.5;
/** Fewer pixels than this save little, and lose the robots. */
const LEAST_PIXELS = 480 * 270;
/** Without a GPU, drawing takes all the CPU time that it is given, and the page stops answering. */
export const SOFTWARE_EVERY_MS = 1000 / 12;
/** Longer than a frame of a screen that saves power at 30 Hz. */
const GPU_BUDGET_MS = 40;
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

const fullPixelRatio = (): number => Math.min(devicePixelRatio, MAX_PIXEL_RATIO);

export const pictureBudgetMs = (isSoftware: boolean): number => (isSoftware ? SOFTWARE_EVERY_MS : GPU_BUDGET_MS);

/** For a canvas of this size in CSS pixels. A change wipes it, so a picture must follow at once. */
export function setSharpness(engine: Engine, { x, y }: { x: number; y: number }, sharpness: number): void {
  const full = fullPixelRatio();
  const least = Math.min(full, Math.sqrt(LEAST_PIXELS / (x * y)));
  const scaling = 1 / Math.max(least, full * sharpness);
  if (scaling !== engine.getHardwareScalingLevel()) engine.setHardwareScalingLevel(scaling);
}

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
