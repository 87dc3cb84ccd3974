/** Whole numbers up to twice this are exact in a double, which leaves room for the sums that the solvers form. */
const MOST_TICKS = 2 ** 51;

/** Excel keeps 15 digits, so a time this close to a fraction is that fraction. */
const SAME = 1e-14;

/**
 * How many ticks to count in a period so that every time is a whole number of them: 100 for times with two decimals,
 * 7 for days given in weeks. Then 0.1 + 0.2 is exactly 0.3, which matters under a square root. Times with no common
 * unit get the finest tick that a double can count up to `total`, the most that any of them can add up to.
 */
export function ticksPerPeriod(times: Iterable<number>, total: number): number {
  const most = MOST_TICKS / Math.max(total, 1e-280);
  let ticks = 1;
  for (const time of new Set(times)) {
    if (ticks > most) break;
    ticks *= denominator(time * ticks, most / ticks);
  }
  if (ticks <= most) return ticks;
  let finest = 1;
  while (finest < most) finest *= 2;
  while (finest > most) finest /= 2;
  return finest;
}

/** The least whole number that makes a value whole, by continued fractions; Infinity if it is above `most`. */
function denominator(value: number, most: number): number {
  let [previous, current] = [0, 1];
  for (let rest = value % 1; current <= most; rest = (1 / rest) % 1) {
    const multiple = value * current;
    if (Math.abs(multiple - Math.round(multiple)) <= SAME * multiple) return current;
    [previous, current] = [current, Math.floor(1 / rest) * current + previous];
  }
  return Infinity;
}
