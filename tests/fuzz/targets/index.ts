import type { Target } from '../target.ts';
import { backup } from './backup.ts';
import { arena, lesson, robot, season } from './documents.ts';
import { pythonCalls, remoteCalls } from './doorway.ts';
import { frames } from './frames.ts';
import { gearsbot, gltf } from './importers.ts';
import { meetMessages, roomMessages } from './messages.ts';
import { picture } from './picture.ts';
import { project } from './project.ts';
import { replay, verify } from './replays.ts';
import { classFile, classList, savedWork } from './uploads.ts';

/** `npm test` tries as many inputs as `inTests` says. */
export const TARGETS: Record<string, { open(): Target | Promise<Target>; inTests: number }> = {
  frames: { open: frames, inTests: 200 },
  replay: { open: replay, inTests: 20 },
  verify: { open: verify, inTests: 4 },
  project: { open: project, inTests: 40 },
  robot: { open: robot, inTests: 6 },
  arena: { open: arena, inTests: 4 },
  season: { open: season, inTests: 2 },
  lesson: { open: lesson, inTests: 6 },
  picture: { open: picture, inTests: 20 },
  gearsbot: { open: gearsbot, inTests: 4 },
  gltf: { open: gltf, inTests: 8 },
  python: { open: pythonCalls, inTests: 3 },
  calls: { open: remoteCalls, inTests: 3 },
  'class-list': { open: classList, inTests: 50 },
  'class-file': { open: classFile, inTests: 3 },
  work: { open: savedWork, inTests: 10 },
  backup: { open: backup, inTests: 2 },
  room: { open: roomMessages, inTests: 2 },
  meet: { open: meetMessages, inTests: 2 },
};
