/** One of the server's own figures, summed over its labels. */
export async function metricOf({ url }, name) {
  const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
  const values = lines.filter((line) => line.split(/[ {]/)[0] === name).map((line) => Number(line.split(' ').at(-1)));
  if (values.length === 0) throw new Error(`The server has no figure called ${name}.`);
  return values.reduce((a, b) => a + b);
}
