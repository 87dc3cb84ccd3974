/** A made-up shop: its items, and two years of their weekly sales. */

export const WEEKS = 104;

// prettier-ignore
const ROWS = [
  // Name, supplier, lead time, on hand, on order, unit cost, pack, mean sales, and their spread as a share of the mean.
  ["Desk lamp", "Northwind", 3, 35, 0, 22, 1, 24, 0.35],
  ["Extension lead", "Contoso", 2, 130, 60, 6, 20, 85, 0.25],
  ["Desk fan", "Northwind", 2, 70, 36, 14, 6, 40, 0.3],
  ["LED bulb", "Contoso", 1, 390, 0, 1.8, 50, 260, 0.2],
  ["Kettle", "Fabrikam", 3, 44, 24, 19, 4, 18, 0.35],
  ["Toaster", "Fabrikam", 3, 28, 16, 26, 4, 12, 0.4],
  ["Smoke alarm", "Contoso", 2, 95, 0, 9, 12, 36, 0.3],
  ["Doorbell", "Northwind", 4, 30, 20, 17, 5, 9, 0.5],
  ["Timer switch", "Contoso", 2, 92, 0, 7, 10, 20, 0.35],
  ["Oil heater", "Fabrikam", 4, 15, 8, 58, 1, 3, 0.8],
  ["Torch", "Northwind", 2, 140, 24, 5, 24, 30, 0.3],
  ["USB cable", "Contoso", 1, 2400, 0, 1.2, 100, 110, 0.25],
] as const;

/** Park and Miller's generator, so that the sample is the same everywhere. */
function uniformsFrom(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

const uniform = uniformsFrom(20_240_101);

/** Sales with a bell-shaped spread: the sum of three uniform numbers has a standard deviation of a half. */
function salesOf(mean: number, spread: number): number[] {
  const noise = (): number => 2 * (uniform() + uniform() + uniform() - 1.5);
  return Array.from({ length: WEEKS }, () => Math.max(0, Math.round(mean * (1 + spread * noise()))));
}

export const ITEMS = ROWS.map(([name, supplier, leadTime, onHand, onOrder, unitCost, pack, mean, spread]) => ({
  name,
  supplier,
  leadTime,
  onHand,
  onOrder,
  unitCost,
  pack,
  sales: salesOf(mean, spread),
}));
