/** Another process of the cluster. */
export interface Peer {
  id: string;
  /** Host and port. */
  address: string;
  /** Shows it that a request comes from one of the cluster. */
  token: string;
}

/** What was asked for is with another process, and the request must go there. */
export class Elsewhere extends Error {
  constructor(readonly peer: Peer) {
    super('another process holds it');
  }
}

/** For a `catch`, where what is elsewhere counts as not there. */
export function unlessElsewhere(error: unknown): undefined {
  if (!(error instanceof Elsewhere)) throw error;
}
