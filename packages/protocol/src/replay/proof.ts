// All that is needed to play a match again: the part of a replay that only an export has, since it holds pupils' code.
import {
  arenaSchema,
  isTooLarge,
  LIMITS,
  PackedJson,
  type Program,
  programBytes,
  robotSchema,
  startSchema,
} from '@inktrack/formats';
import * as z from 'zod';
import { handlingSchema, preparationSchema, rulingSchema } from '../fll/schemas.ts';
import { HUB_BUTTONS } from '../hub.ts';
import { type Input, type LoggedInput, type MatchSetup, MODE_NAMES, SEAT_COLORS, SENSOR_NAMES } from '../match.ts';
import { noiseSchema } from '../noise.ts';
import { remoteCall } from '../remote-call.ts';
import { ChunkType, chunk, joined, packJson, roomInFile, unpackJson, viewOf, word } from './chunks.ts';
import { decoding } from './fault.ts';
import type { Replay } from './replay.ts';

export interface Proof {
  setup: MatchSetup;
  inputs: LoggedInput[];
  /** Sixteen bits of the running hash after each tick. */
  checks: number[];
}

/** Longer than any file's name. The sandbox has little room for the name of the file that it runs. */
const LONGEST_ENTRY = 300;

const programSchema = z
  .object({ entry: z.string().max(LONGEST_ENTRY), files: z.record(z.string(), z.string()) })
  .refine((program) => !isTooLarge(program));

/** A program is stored once, and named by its place among the programs. */
function schemasFor(programs: Program[]): { setup: z.ZodType<MatchSetup>; inputs: z.ZodType<LoggedInput[]> } {
  const program = z
    .int()
    .refine((index) => index in programs)
    .transform((index) => programs[index]);
  const seat = z.int().min(0);
  const stick = z.number().min(-1).max(1);
  const entrant = z.object({
    name: z.string(),
    colorIndex: z.int().min(0).lt(SEAT_COLORS.length).optional(),
    robot: robotSchema,
    program: program.optional(),
    start: startSchema.optional(),
    team: z.int().optional(),
    banned: z.array(z.enum(SENSOR_NAMES)).optional(),
    preparation: preparationSchema.optional(),
  });
  const input: z.ZodType<Input> = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('steer'), seat, forward: stick, turn: stick, pen: z.boolean() }),
    z.object({ kind: z.literal('button'), seat, button: z.enum(HUB_BUTTONS), down: z.boolean() }),
    z.object({ kind: z.enum(['program', 'remote', 'launch']), seat, program }),
    z.object({ kind: z.literal('call'), seat, call: remoteCall }),
    z.object({ kind: z.literal('erase'), seat }),
    z.object({ kind: z.literal('release'), seat, failed: z.boolean().optional() }),
    z.object({ kind: z.literal('robot'), seat, robot: robotSchema }),
    z.object({ kind: z.literal('handle'), seat, handling: handlingSchema }),
    z.object({ kind: z.literal('rule'), seat, by: z.string().max(100), ruling: rulingSchema }),
  ]);
  return {
    setup: z.object({
      mode: z.enum(MODE_NAMES),
      seed: z.int(),
      entrants: z.array(entrant).max(LIMITS.robots),
      arena: arenaSchema.optional(),
      seconds: z.number().optional(),
      closedAt: z.number().positive().optional(),
      outOnError: z.boolean().optional(),
      noise: noiseSchema.optional(),
      refereed: z.boolean().optional(),
    }),
    inputs: z.array(z.object({ tick: z.int().min(0), input })),
  };
}

/** Turns a match's setup and inputs into chunks as it goes. */
export class ProofWriter {
  private readonly places = new Map<string, number>();
  private chunks: Uint8Array[] = [];
  private unpackedBytes = 0;

  constructor(engine: string, setup: MatchSetup) {
    // The engine comes first and alone, so that any later Inktrack can read it, whatever becomes of the rest.
    this.chunks.push(chunk(ChunkType.engine, new TextEncoder().encode(engine)));
    const entrants = setup.entrants.map(({ program, ...entrant }) => ({
      ...entrant,
      program: program && this.placeOf(program),
    }));
    this.chunks.push(chunk(ChunkType.setup, packJson({ ...setup, entrants })));
  }

  /** Whether its programs and inputs have outgrown what a replay may hold. It then takes no more. */
  get isFull(): boolean {
    return this.unpackedBytes > LIMITS.replayProgramBytes;
  }

  add(logged: LoggedInput[], checks: number[]): void {
    const inputs = logged.map(({ tick, input }) => ({
      tick,
      input: 'program' in input ? { ...input, program: this.placeOf(input.program) } : input,
    }));
    this.unpackedBytes += JSON.stringify(inputs).length;
    if (this.isFull) return;
    const packed = new Uint8Array(2 * checks.length);
    const view = viewOf(packed);
    for (let i = 0; i < checks.length; i++) view.setUint16(2 * i, checks[i]);
    this.chunks.push(chunk(ChunkType.steps, joined([word(checks.length), packed, packJson(inputs)])));
  }

  take(): Uint8Array {
    const taken = joined(this.chunks);
    this.chunks = [];
    return taken;
  }

  private placeOf(program: Program): number {
    if (this.isFull) return -1;
    const text = JSON.stringify(program);
    const place = this.places.get(text) ?? this.places.size;
    if (place === this.places.size) {
      this.places.set(text, place);
      this.unpackedBytes += programBytes(program);
      this.chunks.push(chunk(ChunkType.program, packJson(program)));
    }
    return place;
  }
}

/** The fingerprint of the engine that played the match, if the replay is an export. */
export function engineOf({ proofChunks }: Replay): string | undefined {
  const engine = proofChunks.find(({ type }) => type === ChunkType.engine);
  return engine && new TextDecoder().decode(engine.payload.subarray(0, 64));
}

/** Only the engine that wrote a proof is sure to understand it. */
export function readProof({ proofChunks, fileName }: Replay): Proof {
  const room = roomInFile();
  // A browser's program may repeat one call all match long, which packs very well. So each chunk's values count alone.
  const unpack = <T>(payload: Uint8Array, schema: z.ZodType<T>): T => {
    room.json = new PackedJson();
    return unpackJson(payload, room, schema);
  };
  const payloads = (wanted: number): Uint8Array[] =>
    proofChunks.flatMap(({ type, payload }) => (type === wanted ? [payload] : []));
  return decoding(fileName, () => {
    const schemas = schemasFor(payloads(ChunkType.program).map((payload) => unpack(payload, programSchema)));
    const steps = payloads(ChunkType.steps).map((payload) => {
      const view = viewOf(payload);
      const count = view.getUint32(0);
      const inputs = unpack(payload.subarray(4 + 2 * count), schemas.inputs);
      return { inputs, checks: Array.from({ length: count }, (_, i) => view.getUint16(4 + 2 * i)) };
    });
    return {
      setup: unpack(payloads(ChunkType.setup)[0], schemas.setup),
      inputs: steps.flatMap(({ inputs }) => inputs),
      checks: steps.flatMap(({ checks }) => checks),
    };
  });
}
