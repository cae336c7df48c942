import * as z from 'zod';
import { DEVICE_CALLS, MAX_CALL_ARGUMENTS, type RemoteCall, TEXT_CALLS } from './device-calls.ts';

const isCallName = (name: unknown): name is RemoteCall['name'] =>
  typeof name === 'string' && (Object.hasOwn(DEVICE_CALLS, name) || Object.hasOwn(TEXT_CALLS, name));

/** It lets through just what the sandbox's own doorway does. */
export const remoteCall: z.ZodType<RemoteCall> = z.object({
  name: z.custom<RemoteCall['name']>(isCallName),
  // JSON has no -0, so a replay would give back 0.
  values: z
    .array(
      z
        .number()
        .min(-1e15)
        .max(1e15)
        .transform((value) => value + 0),
    )
    .max(MAX_CALL_ARGUMENTS),
  text: z.string().max(512).optional(),
});
