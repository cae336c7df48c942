const KEY = 'inktrack.device';

function stored(): string | undefined {
  try {
    const saved = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return saved.version === 1 && /^[0-9a-f]{32}$/.test(saved.secret) ? saved.secret : undefined;
  } catch {
    return undefined;
  }
}

let secret: string | undefined;

/** What tells the server that this browser hosted or played a match. Where storage is blocked, it lasts as long as the page. */
export function deviceSecret(): string {
  secret = stored() ?? secret;
  if (secret) return secret;
  secret = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, secret }));
  } catch {
    // See above.
  }
  return secret;
}
