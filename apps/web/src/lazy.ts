// The two large parts of the page load only when they are needed.
import { useEffect, useState } from 'preact/hooks';

export const loadScene = () => import('@inktrack/scene');
export const loadEditor = () => import('./program/editor.ts');

/** The module once it has loaded, or 'failed'. */
export function useModule<Module extends object>(load: () => Promise<Module>): Module | 'failed' | undefined {
  const [module, setModule] = useState<Module | 'failed' | undefined>(undefined);
  useEffect(() => {
    load().then(setModule, () => setModule('failed'));
  }, [load]);
  return module;
}
