/** The weights that give, from values at 0, 1, …, points − 1, the value at `position` of the polynomial through them. */
export function lagrangeWeights(points: number, position: number): number[] {
  const weights: number[] = [];
  for (let node = 0; node < points; node++) {
    let above = 1;
    let below = 1;
    for (let other = 0; other < points; other++) {
      if (other === node) continue;
      above *= position - other;
      below *= node - other;
    }
    weights.push(above / below);
  }
  return weights;
}
