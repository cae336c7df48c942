// The large parts of the page load only when they are needed.
import { useEffect, useState } from 'preact/hooks';
import './no-eval.ts';

export const loadScene = () => import('@inktrack/scene');
export const loadEditor = () => import('./program/editor.ts');
export const loadReader = () => import('./files/reader.ts');
export const loadPlayer = () => import('./replay/player-page.tsx');
export const loadReplayFile = () => import('./replay/replay-file.ts');
export const loadServed = () => import('./replay/served.ts');
export const loadBringing = () => import('./designs/bringing.ts');
export const loadRobotForm = () => import('./robot/robot-form.tsx');

/** A part that has loaded is there on the very first render, with no gap. */
const loaded = new Map<unknown, object>();

/** The module once it has loaded, or 'failed'. */
export function useModule<Module extends object>(load: () => Promise<Module>): Module | 'failed' | undefined {
  const [module, setModule] = useState<Module | 'failed' | undefined>(loaded.get(load) as Module | undefined);
  useEffect(() => {
    load().then(
      (arrived) => {
        loaded.set(load, arrived);
        setModule(arrived);
      },
      () => setModule('failed'),
    );
  }, [load]);
  return module;
}

/** Fetches the 3D code before a picture needs it. If that fails, the picture says so. */
export function useEarlyScene(isWanted = true): void {
  useEffect(() => {
    if (isWanted) loadScene().catch(() => {});
  }, [isWanted]);
}
