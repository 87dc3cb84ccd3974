/** ∫₀¹ f ≈ Σ weights[i]·f(nodes[i]). The nodes ascend. */
export interface QuadratureRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** The Gauss–Legendre rule on [0, 1], exact for polynomials of degree below 2·count. Make it once and keep it. */
export function gaussLegendre(count: number): QuadratureRule {
  const nodes = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    // Newton's method on the Legendre polynomial, from a guess that is already close.
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let pass = 0; pass < 6; pass++) {
      let [value, before] = [x, 1];
      for (let n = 2; n <= count; n++) [value, before] = [((2 * n - 1) * x * value - (n - 1) * before) / n, value];
      slope = (count * (x * value - before)) / (x * x - 1);
      x -= value / slope;
    }
    nodes[i] = (1 + x) / 2;
    weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
}

/** ∫ f from `low` to `high` by one pass of a rule: for an `f` known to be smooth there. */
export function integrateByRule(f: (x: number) => number, low: number, high: number, rule: QuadratureRule): number {
  let sum = 0;
  for (let i = 0; i < rule.nodes.length; i++) sum += rule.weights[i] * f(low + (high - low) * rule.nodes[i]);
  return sum * (high - low);
}

export interface IntegrationOptions {
  /** Where `f` has a corner, a jump or a narrow feature, in any order. Those outside the range are passed over. */
  readonly breaks?: Iterable<number>;
  /** The error allowed, as a share of the integral. */
  readonly tolerance?: number;
}

const RULE = gaussLegendre(7);
const MOST_SPLITS = 400;

/** ∫ f over a finite range, by halving the panel with the largest error. It is 0 unless `high` is above `low`. */
export function integrate(
  f: (x: number) => number,
  low: number,
  high: number,
  { breaks = [], tolerance = 1e-10 }: IntegrationOptions = {},
): number {
  if (!(high > low)) return 0;
  const panel = (from: number, to: number, whole = integrateByRule(f, from, to, RULE)) => {
    const middle = (from + to) / 2;
    const left = integrateByRule(f, from, middle, RULE);
    const right = integrateByRule(f, middle, to, RULE);
    return { from, middle, to, left, right, error: Math.abs(left + right - whole) };
  };
  const edges = [low, ...[...new Set(breaks)].filter((x) => x > low && x < high).sort((a, b) => a - b), high];
  const panels = edges.slice(1).map((to, i) => panel(edges[i], to));
  for (let splits = 0; ; splits++) {
    let [sum, size, error, worst] = [0, 0, 0, 0];
    for (let i = 0; i < panels.length; i++) {
      sum += panels[i].left + panels[i].right;
      size += Math.abs(panels[i].left) + Math.abs(panels[i].right);
      error += panels[i].error;
      if (panels[i].error > panels[worst].error) worst = i;
    }
    if (!(error > tolerance * size) || splits === MOST_SPLITS) return sum;
    const { from, middle, to, left, right } = panels[worst];
    panels[worst] = panel(from, middle, left);
    panels.push(panel(middle, to, right));
  }
}
