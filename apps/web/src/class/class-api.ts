import { CLASS_PROBLEMS } from '@inktrack/protocol';
import { download } from '../files/download.ts';
import { type Problem, text } from '../text.ts';

/** A dead connection may never answer. Files get as long as they need. */
const PATIENCE_MS = 20_000;

export class ClassError extends Error {
  constructor(
    readonly problem: Problem,
    readonly detail = '',
  ) {
    super(problem);
  }
}

export const faultOf = (error: unknown): ClassError =>
  error instanceof ClassError ? error : new ClassError('offline');

/** Only a file's or a setup's detail is meant for people. */
export function inWords({ problem, detail }: ClassError): string {
  if (problem === 'badFile') return detail || text.problems.badFile;
  return problem === 'unplayable' ? `${text.problems.unplayable} ${detail}` : text.problems[problem];
}

interface Request {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  body?: object;
  headers?: Record<string, string>;
  isLong?: boolean;
}

async function send(url: string, { method = 'GET', body, headers, isLong }: Request): Promise<Response> {
  const isFile = body instanceof Blob;
  const response = await fetch(url, {
    method,
    headers: { ...headers, ...(body && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }) },
    body: isFile ? body : body && JSON.stringify(body),
    signal: isFile || isLong ? undefined : AbortSignal.timeout(PATIENCE_MS),
  });
  if (response.ok || response.status === 304) return response;
  // A proxy may answer in the server's place.
  const { error, detail } = await response.json();
  throw new ClassError(CLASS_PROBLEMS.find((problem) => problem === error) ?? 'offline', detail);
}

/** The routes that need no key. */
export async function knock<Answer>(path: string, body?: object, password = ''): Promise<Answer> {
  const headers = { 'x-inktrack-password': encodeURIComponent(password) };
  return (await send(`/api/classes${path}`, { method: body ? 'POST' : 'GET', body, headers })).json();
}

/** A class, as the holder of one key reaches it. */
export class ClassApi {
  /** A host's key can be replaced while the page stays. */
  constructor(public key: string) {}

  send(path: string, request: Request = {}): Promise<Response> {
    return send(`/api/class${path}`, {
      ...request,
      headers: { ...request.headers, authorization: `Bearer ${this.key}` },
    });
  }

  async ask<Answer>(method: Request['method'], path: string, body?: object): Promise<Answer> {
    return (await this.send(path, { method, body })).json();
  }

  async tell(method: Request['method'], path: string, body?: object): Promise<void> {
    await this.send(path, { method, body });
  }

  /** Gives the file's size in bytes. */
  async download(path: string, fileName: string): Promise<number> {
    const blob = await (await this.send(path, { isLong: true })).blob();
    download(fileName.replace(/[\\/:*?"<>|]/g, '-'), blob, blob.type);
    return blob.size;
  }
}
