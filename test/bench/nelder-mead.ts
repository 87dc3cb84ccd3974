/** Nelder and Mead's simplex search: a general-purpose optimiser that, like Solver, sees only the cost. */
export function nelderMead(cost: (point: number[]) => number, start: number[], mostEvaluations: number): number {
  let evaluations = 0;
  const vertex = (point: number[]) => (evaluations++, { point, cost: cost(point) });
  const between = (from: number[], to: number[], share: number) => vertex(from.map((x, i) => x + share * (to[i] - x)));
  let simplex = [vertex(start), ...start.map((x, i) => vertex(start.with(i, x + 0.5)))];

  for (;;) {
    simplex.sort((a, b) => a.cost - b.cost);
    const [best, worst] = [simplex[0], simplex[start.length]];
    if (evaluations >= mostEvaluations || worst.cost - best.cost <= 1e-9 * Math.abs(best.cost)) return best.cost;
    const rest = simplex.slice(0, -1);
    const centre = start.map((_, i) => rest.reduce((sum, { point }) => sum + point[i], 0) / rest.length);
    let next = between(centre, worst.point, -1);
    if (next.cost < best.cost) {
      const further = between(centre, worst.point, -2);
      if (further.cost < next.cost) next = further;
    } else if (next.cost >= rest[rest.length - 1].cost) {
      const nearer = between(centre, worst.point, next.cost < worst.cost ? -0.5 : 0.5);
      next = nearer.cost < Math.min(next.cost, worst.cost) ? nearer : worst;
    }
    simplex = next === worst ? simplex.map(({ point }) => between(best.point, point, 0.5)) : [...rest, next];
  }
}
