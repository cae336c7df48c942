// Facts about the official MicroPython build. It has no symbols, so these were read from its disassembly and hold for
// this one file. docs/sandbox.md says how to find them in another.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const SHA256 = '06338c955b03c5700aa0069015d3e392d76836ef8e2ce25bedbe59b88ccd373c';

export const FUNCTIONS = {
  gcCollectStart: '$18',
  gcCollectEnd: '$20',
  setStackLimit: '$378',
  mapLookup: '$390',
  executeBytecode: '$972',
  gcMaxNewSplit: '$1217',
  gcCollect: '$1218',
  nlrJumpFail: '$1219',
};

const MP_STATE_CTX = 185108;

/** Addresses of fields in `mp_state_ctx`. */
export const STATE = {
  thread: MP_STATE_CTX,
  pystackStart: MP_STATE_CTX + 8,
  pystackCurrent: MP_STATE_CTX + 16,
  lookupHints: MP_STATE_CTX + 256,
  allocationTable: MP_STATE_CTX + 388,
  poolStart: MP_STATE_CTX + 400,
  poolEnd: MP_STATE_CTX + 404,
};

export const STACK_POINTER = '$global$0';
export const STACK_TOP = 65536;
export const STOCK_STACK_LIMIT = 32768;

export function readStockBuild(): Uint8Array {
  const path = createRequire(import.meta.url).resolve('@micropython/micropython-webassembly-pyscript/micropython.wasm');
  const bytes = readFileSync(path);
  if (createHash('sha256').update(bytes).digest('hex') !== SHA256) {
    throw new Error('This is not the MicroPython build that the rewrite knows. See docs/sandbox.md.');
  }
  return bytes;
}
