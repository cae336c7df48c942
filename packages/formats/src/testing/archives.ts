import { zipSync } from 'fflate';
import { openFiles } from '../project/index.ts';

const bytesOf = (content) => (typeof content === 'string' ? Buffer.from(content) : content);

export const zipOf = (files, options = {}) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])), options),
  );

/** A project as LEGO's apps save it. */
export const appProject = (type, body) =>
  zipOf({
    'manifest.json': JSON.stringify({ type, name: 'Project 1', slotIndex: 0 }),
    'icon.svg': '<svg/>',
    ...(type === 'python' ? { 'projectbody.json': JSON.stringify(body) } : { 'scratch.sb3': zipOf({}) }),
  });

/** Opens files as if they were dropped together. */
export function open(files) {
  const stored = Object.entries(files).map(([path, content]) => {
    const bytes = bytesOf(content);
    return { path, read: (maxBytes) => (bytes.length > maxBytes ? undefined : bytes) };
  });
  return openFiles(stored, stored.length === 1 ? stored[0].path : 'team');
}

/** The program of a project whose entry is clear. */
export function programOf(files) {
  const project = open(files);
  const entries = project.findEntries();
  if (entries.length !== 1) throw new Error(`The entry is one of ${entries}.`);
  return project.gather(entries[0]).program;
}
