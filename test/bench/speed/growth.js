const ROUNDS = 3;
/** A short run is more easily disturbed, and a slow one would flatter the ratio. */
const SMALL_RUNS = 3;

export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const lines = (count, line) => range(count).map(line).join('\n');

/** CPU milliseconds, and the result. */
export async function timed(work) {
  globalThis.gc();
  const start = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(start);
  return [(user + system) / 1000, result];
}

/** Prints, as JSON, the best time of each shape at its size and at ten times that. */
export async function printGrowth(shapes, timeOf) {
  const growth = {};
  for (const [name, shape] of Object.entries(shapes)) {
    let [small, large] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      for (let run = 0; run < SMALL_RUNS; run++) small = Math.min(small, await timeOf(shape, shape.size));
      large = Math.min(large, await timeOf(shape, 10 * shape.size));
    }
    growth[name] = { from: shape.size, small, large };
  }
  console.log(JSON.stringify(growth));
}
