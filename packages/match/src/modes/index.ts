import type { ModeName } from '@inktrack/protocol';
import type { Mode } from '../mode.ts';
import { fll } from './fll.ts';
import { practice } from './practice.ts';
import { sumo } from './sumo.ts';
import { teamTron } from './team-tron.ts';
import { tron } from './tron.ts';

export const MODES: Record<ModeName, Mode> = { practice, tron, 'team-tron': teamTron, sumo, fll };
