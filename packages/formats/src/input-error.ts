/** Something that a user supplied is wrong. The message names the cause and is meant for them. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
