export { BLOCK_FRAMES, BlockWriter, encodeBlock } from './block.ts';
export { isReplay, joined } from './chunks.ts';
export type { Ending, Outcome, ReplayHead, ReplayStanding } from './contents.ts';
export { ReplayError, type ReplayFault } from './fault.ts';
export { engineOf, ProofWriter, readProof } from './proof.ts';
export { Replay, readHead } from './replay.ts';
export {
  blockChunk,
  REPLAY_EXTENSION,
  replayBody,
  replayEnd,
  replayStart,
  replayStartBy,
  takeBlockChunk,
} from './writing.ts';
