// Demand over a lead time is taken to be gamma distributed: never negative, skewed when it is lumpy, and near normal
// when it is not. A back-test asks millions of questions of it, so the answers are interpolated in tables, which are
// filled as they are needed. They are right to 1% of a standard deviation.
import { StandardGamma } from "../../shared/numerics/incomplete-gamma";
import { findRoot } from "../../shared/numerics/roots";

/** Keeps a place on a table's far edge inside its last cell. */
const INSIDE = 1e-9;

/** Rows are equal steps of cv / (1 + cv), where cv is the standard deviation over the mean. */
const ROWS = 64;
const cvOfRow = (row: number): number => Math.max(row, 0.1) / Math.max(ROWS - row, 0.1);
const rowOf = (cv: number): number => Math.min((ROWS * cv) / (1 + cv), ROWS - INSIDE);

/** Columns are equal steps of a rank, from 0 to 7, that spans all likely demand whatever its cv. */
const COLUMNS = 256;
const TOP_RANK = 7;
const square = (x: number): number => x * x;
const lowestRoot = (cv: number): number => Math.max(0, 1 - 3 * cv);
const rankOf = (timesMean: number, cv: number): number => (Math.sqrt(timesMean) - lowestRoot(cv)) / cv;
const timesMeanAt = (rank: number, cv: number): number => square(lowestRoot(cv) + rank * cv);

/** Demand with a smaller cv than this is certain. */
const CERTAIN = 1e-6;

const WIDTH = COLUMNS + 1;
/** E(D − c)⁺ in units of mean·cv / (1 + cv), and the variance of min(D, c) as a share of D's. */
const excesses = new Float64Array((ROWS + 1) * WIDTH);
const variances = new Float64Array((ROWS + 1) * WIDTH);
const isFilled = new Uint8Array(ROWS + 1);

function fillRow(row: number): void {
  const cv = cvOfRow(row);
  const shape = 1 / (cv * cv);
  const gamma = new StandardGamma(shape);
  for (let column = 0; column < WIDTH; column++) {
    const x = shape * timesMeanAt((column * TOP_RANK) / COLUMNS, cv);
    const [above, kernel] = [gamma.sf(x), gamma.kernel(x)];
    const excess = Math.max(0, (shape - x) * above + kernel);
    const squaredExcess = ((shape - x) ** 2 + shape) * above + (shape - x + 1) * kernel;
    excesses[row * WIDTH + column] = ((excess / shape) * (1 + cv)) / cv;
    variances[row * WIDTH + column] = Math.max(0, 1 - (squaredExcess + excess * (2 * (x - shape) + excess)) / shape);
  }
  isFilled[row] = 1;
}

/** Interpolates `across` from the cell `at` to the next column, and `down` to the next row. */
function between(table: Float64Array, at: number, across: number, down: number): number {
  const near = table[at] + across * (table[at + 1] - table[at]);
  return near + down * (table[at + WIDTH] + across * (table[at + WIDTH + 1] - table[at + WIDTH]) - near);
}

/** The inputs and results of `limitSales`. They are passed this way so that millions of calls allocate nothing. */
export const SALES = { mean: 0.5, sd: 0.5, stock: 0.5, excess: 0.5, varianceKept: 0.5 };

/**
 * For demand with the `mean` and `sd` in SALES, and its `stock`: sets `excess` to the expected demand beyond the stock,
 * `mean` to the expected sales, and `varianceKept` to their variance as a share of the demand's.
 */
export function limitSales(): void {
  const { mean, sd, stock } = SALES;
  const cv = sd / mean;
  const rank = stock > 0 && cv > CERTAIN && mean > 0 ? rankOf(stock / mean, cv) : 0;
  SALES.excess = Math.max(0, mean - stock);
  SALES.varianceKept = stock > mean ? 1 : 0;
  if (rank > 0 && rank < TOP_RANK) {
    const y = rowOf(cv);
    const x = (rank * COLUMNS) / TOP_RANK;
    const row = y | 0;
    const column = x | 0;
    if (!isFilled[row]) fillRow(row);
    if (!isFilled[row + 1]) fillRow(row + 1);
    const at = row * WIDTH + column;
    SALES.excess = Math.max(SALES.excess, (between(excesses, at, x - column, y - row) * sd) / (1 + cv));
    SALES.varianceKept = between(variances, at, x - column, y - row);
  }
  SALES.mean = Math.max(0, mean - SALES.excess);
}

/** The expected demand beyond `stock`. */
export function excessOver(stock: number, mean: number, sd: number): number {
  SALES.mean = mean;
  SALES.sd = sd;
  SALES.stock = stock;
  limitSales();
  return SALES.excess;
}

/** The levels' table has these steps in the logarithms of `share` and of `ratio`. */
const SHARE_STEP = 0.35;
const SHARES = 22;
const RATIO_STEP = 0.5;
const LEAST_LOG_RATIO = -5;
const RATIOS = 42;
/** A level's rank is found to this precision. */
const RANK_PRECISION = 1e-3;
const ranks = new Float32Array((ROWS + 1) * SHARES * RATIOS).fill(-1);

/** A unit pays while F_lead(S) / F_cover(S) > 1 + 1 / ratio, and that quotient falls as S rises. */
function solveRank(at: number): number {
  const ratio = Math.exp(LEAST_LOG_RATIO + RATIO_STEP * (at % RATIOS));
  const share = Math.exp(-SHARE_STEP * (Math.floor(at / RATIOS) % SHARES));
  const cv = cvOfRow(Math.floor(at / (RATIOS * SHARES)));
  const shape = 1 / (cv * cv);
  const cover = new StandardGamma(shape);
  const lead = share < 1 ? new StandardGamma(shape * (1 - share)) : undefined;
  const gain = (rank: number): number => {
    const x = shape * timesMeanAt(rank, cv);
    return Math.log(ratio * ((lead?.cdf(x) ?? 1) / cover.cdf(x) - 1) + Number.MIN_VALUE);
  };
  ranks[at] = gain(RANK_PRECISION) > 0 ? findRoot(gain, RANK_PRECISION, TOP_RANK, RANK_PRECISION) : 0;
  return ranks[at];
}

function alongRatio(at: number, part: number): number {
  const low = ranks[at] < 0 ? solveRank(at) : ranks[at];
  return low + part * ((ranks[at + 1] < 0 ? solveRank(at + 1) : ranks[at + 1]) - low);
}

function alongShare(at: number, part: number, ratioPart: number): number {
  const near = alongRatio(at, ratioPart);
  return part > 0 ? near + part * (alongRatio(at + RATIOS, ratioPart) - near) : near;
}

/**
 * The stock position with the least cost, where demand until the order after this one arrives has this mean and sd.
 * `share` of that demand comes after this order arrives, and only that can be served by it. A unit short costs
 * `ratio` times as much as a unit left over. With a share of 1, this is the newsvendor's quantile.
 */
export function bestLevel(mean: number, sd: number, share: number, ratio: number): number {
  if (!(sd > CERTAIN * mean && mean > 0)) return mean;
  const cv = sd / mean;
  const y = rowOf(cv);
  const s = share < 1 ? Math.min(-Math.log(share) / SHARE_STEP, SHARES - 1 - INSIDE) : 0;
  const r = Math.max(0, Math.min((Math.log(ratio) - LEAST_LOG_RATIO) / RATIO_STEP, RATIOS - 1 - INSIDE));
  const at = ((y | 0) * SHARES + (s | 0)) * RATIOS + (r | 0);
  const near = alongShare(at, s - (s | 0), r - (r | 0));
  const far = alongShare(at + SHARES * RATIOS, s - (s | 0), r - (r | 0));
  return mean * timesMeanAt(near + (y - (y | 0)) * (far - near), cv);
}
