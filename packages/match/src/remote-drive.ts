import { type Devices, MAX_CALL_ARGUMENTS, type RemoteCall, TEXT_CALLS } from '@inktrack/protocol';

const isTextCall = (name: RemoteCall['name']): name is keyof typeof TEXT_CALLS => Object.hasOwn(TEXT_CALLS, name);

/** Answers a call from a program that runs in its player's browser. */
export function answer(devices: Devices, { name, values, text = '' }: RemoteCall): number {
  const all = Array.from({ length: MAX_CALL_ARGUMENTS }, (_, i) => values[i] ?? 0);
  return isTextCall(name) ? devices.text[name](text, ...all) : Reflect.apply(devices[name], undefined, all);
}
