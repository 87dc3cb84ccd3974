/** A made-up wholesaler's twelve items, with a year of weekly sales. */
import type { Grid } from "../../engine/terms/term";

const HEADERS = ["Item", "Supplier", "Unit cost", "Lead time (weeks)", "On hand", "On order", "Pack", "Min", "Max"];

/** Each ends with its usual sale in a week, and the share of weeks in which it sells. */
const ITEMS = [
  ["Work gloves", "Northway", 3.2, 2, 140, 0, 12, 240, 330, 90, 1],
  ["Safety glasses", "Northway", 4.5, 2, 95, 40, 10, 110, 150, 38, 1],
  ["Dust mask", "Northway", 0.9, 2, 480, 200, 50, 450, 650, 160, 1],
  ["Hard hat", "Northway", 11, 2, 9, 0, 1, 15, 30, 9, 0.7],
  ["Packing tape", "Brightpack", 1.4, 1, 310, 0, 36, 400, 600, 220, 1],
  ["Carton, large", "Brightpack", 1.1, 1, 850, 0, 25, 600, 900, 300, 1],
  ["Stretch film", "Brightpack", 14, 1, 52, 0, 6, 50, 80, 27, 1],
  ["Pallet strap", "Brightpack", 6.5, 1, 410, 0, 1, 30, 50, 14, 0.8],
  ["Drill bit set", "Ferro", 19, 4, 31, 15, 5, 50, 65, 11, 0.9],
  ["Cutting disc", "Ferro", 2.3, 4, 260, 100, 25, 300, 400, 64, 1],
  ["Torque wrench", "Ferro", 68, 4, 9, 0, 1, 6, 10, 3, 0.35],
  ["Rivet gun", "Ferro", 42, 4, 14, 0, 1, 1, 2, 0, 0],
] as const;

const WEEKS = 52;
const FIRST_MONDAY = Date.UTC(2025, 0, 6);
const WEEK_MS = 7 * 86_400_000;

/** Park and Miller's generator, so that the example is the same everywhere. */
function randomFrom(seed: number): () => number {
  return () => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647;
}

function makeSales(): Grid {
  const random = randomFrom(20_250_106);
  const weeks = Array.from({ length: WEEKS }, (_, week) =>
    new Date(FIRST_MONDAY + week * WEEK_MS).toISOString().slice(0, 10),
  );
  const rows = ITEMS.map((item) => {
    const [usual, share] = item.slice(HEADERS.length) as number[];
    const sold = weeks.map(() => (random() < share ? Math.round(usual * (0.45 + 0.55 * (random() + random()))) : 0));
    return [...item.slice(0, HEADERS.length), ...sold];
  });
  return [[...HEADERS, ...weeks], ...rows];
}

export const EXAMPLE_SALES = makeSales();
