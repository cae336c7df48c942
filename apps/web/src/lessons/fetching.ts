import { useEffect, useState } from 'preact/hooks';

export interface Fetched<Value> {
  value?: Value;
  problem?: 'missing' | 'offline';
  retry(): void;
}

const TIMEOUT_MS = 20_000;

/** Asks the server's lesson library, and asks again when a lost connection is back. */
export function useLessonApi<Value>(path: string): Fetched<Value> {
  const [answer, setAnswer] = useState<Omit<Fetched<Value>, 'retry'>>({});
  const ask = async (): Promise<typeof answer> => {
    const response = await fetch(`/api/lessons${path}`, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.ok) return { value: await response.json() };
    return { problem: response.status === 404 ? 'missing' : 'offline' };
  };
  const retry = (): void => {
    setAnswer({});
    ask().then(setAnswer, () => setAnswer({ problem: 'offline' }));
  };
  useEffect(retry, []);
  useEffect(() => {
    if (answer.problem !== 'offline') return undefined;
    addEventListener('online', retry);
    return () => removeEventListener('online', retry);
  }, [answer.problem]);
  return { ...answer, retry };
}
