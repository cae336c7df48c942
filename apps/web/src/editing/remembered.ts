/** Gives the same result for the same object, for as long as the further arguments are the same too. */
export function remembered<Source extends object, Rest extends unknown[], Result>(
  make: (source: Source, ...rest: Rest) => Result,
): (source: Source, ...rest: Rest) => Result {
  const known = new WeakMap<Source, { rest: Rest; result: Result }>();
  return (source, ...rest) => {
    const last = known.get(source);
    if (last?.rest.length === rest.length && last.rest.every((each, i) => each === rest[i])) return last.result;
    const result = make(source, ...rest);
    known.set(source, { rest, result });
    return result;
  };
}
