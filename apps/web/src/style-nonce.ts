/** The content security policy lets only a style element with this nonce take effect. The server puts a new one in each page. */
export const STYLE_NONCE = document.querySelector<HTMLMetaElement>('meta[name="style-nonce"]')?.nonce ?? '';

/** For a library that has no setting for the nonce: the style elements that it makes during `work` get it. */
export function allowingStyles<Result>(work: () => Result): Result {
  const create = document.createElement.bind(document);
  const value = (tag: string, options?: ElementCreationOptions): HTMLElement =>
    Object.assign(create(tag, options), tag === 'style' && { nonce: STYLE_NONCE });
  Object.defineProperty(document, 'createElement', { value, configurable: true });
  try {
    return work();
  } finally {
    Reflect.deleteProperty(document, 'createElement');
  }
}
