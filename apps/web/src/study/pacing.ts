const SLICE_MS = 25;

/** Goes through a long list a slice at a time, so that the page keeps answering. */
export async function eachPaced<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => void,
  signal?: AbortSignal,
): Promise<void> {
  let restAt = performance.now() + SLICE_MS;
  for (const item of items) {
    visit(item);
    if (performance.now() < restAt) continue;
    await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
    restAt = performance.now() + SLICE_MS;
  }
}
