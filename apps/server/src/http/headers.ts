import type { IncomingMessage, ServerResponse } from 'node:http';

const RULES = [
  "default-src 'none'",
  // Python and the solid modeller are WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

const POLICY = `${RULES}; style-src 'self'`;

/**
 * CodeMirror and Blockly write style sheets into the page, with its nonce. Attributes stay allowed, since Chromium itself sets
 * them as one types over a selection. They have no selectors, so they cannot read the page.
 */
export const policyOfPage = (nonce: string): string => `${POLICY} 'nonce-${nonce}'; style-src-attr 'unsafe-inline'`;

const HEADERS = Object.entries({
  'content-security-policy': POLICY,
  'cross-origin-resource-policy': 'same-origin',
  'permissions-policy': 'camera=(), microphone=(), geolocation=()',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
});
const HALF_A_YEAR_S = 180 * 24 * 3600;

export function addSafetyHeaders(request: IncomingMessage, response: ServerResponse, publicUrl = ''): void {
  for (const [name, value] of HEADERS) response.setHeader(name, value);
  // Browsers send this header only from a secure context. Elsewhere they would ignore ours, and log an error.
  if (request.headers['sec-fetch-mode']) response.setHeader('cross-origin-opener-policy', 'same-origin');
  if (publicUrl.startsWith('https:')) response.setHeader('strict-transport-security', `max-age=${HALF_A_YEAR_S}`);
}
