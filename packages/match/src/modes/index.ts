import type { ModeName } from '@inktrack/protocol';
import type { Mode } from '../mode.ts';
import { practice } from './practice.ts';
import { tron } from './tron.ts';

export const MODES: Record<ModeName, Mode> = { practice, tron };
