import { InputError } from "../../shared/input-error";

/** What customers wanted in each period of a history. */
export interface Demand {
  readonly periods: Float64Array;
  readonly total: number;
  /** How many periods were out of stock, and so have the mean of the others. */
  readonly estimated: number;
}

/** Demand from sales, in which NaN marks a period out of stock. */
export function demandOf(sales: Float64Array): Demand {
  let sold = 0;
  let known = 0;
  for (let period = 0; period < sales.length; period++) {
    if (Number.isNaN(sales[period])) continue;
    sold += sales[period];
    known++;
  }
  if (known === sales.length) return { periods: sales, total: sold, estimated: 0 };
  if (known === 0) throw new InputError("history is out of stock in every period, but must have one with known sales.");
  const mean = sold / known;
  const periods = sales.map((value) => (Number.isNaN(value) ? mean : value));
  return { periods, total: mean * sales.length, estimated: sales.length - known };
}
