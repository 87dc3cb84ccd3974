import fc from "fast-check";

export const between = (low, high) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => low * (high / low) ** (step / 1e6));
export const orZero = (values) => fc.oneof({ arbitrary: values, weight: 6 }, fc.constant(0));
export const hubs = fc
  .tuple(
    ...[between(100, 1e4), between(1, 200), orZero(between(10, 2000)), between(1, 30), between(1, 30)],
    ...[orZero(between(5, 500)), orZero(between(5, 500)), between(0.5, 200), orZero(between(1, 100))],
  )
  .map((hub) => hub.with(6, hub[5] + hub[6]));

export function leastOfConvex(cost, low, high) {
  for (let step = 0; step < 50; step++) {
    const [left, right] = [low + 0.382 * (high - low), low + 0.618 * (high - low)];
    if (cost(left) < cost(right)) high = right;
    else low = left;
  }
  return cost(low);
}

export const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);
