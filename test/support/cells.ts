import * as functions from "../../functions";

/** Calls a function by its id, as a formula would: an argument may itself be `{ call, args }`. */
export async function evaluate({ call, args }) {
  const values = [];
  for (const arg of args) values.push(arg?.call ? await evaluate(arg) : arg);
  return functions[call](...values);
}

/** The rows of a report as objects, keyed by field name. */
export function records([header, ...rows]) {
  const names = header.map((title) => title.toLowerCase().replaceAll(" ", "_"));
  return rows.map((row) => Object.fromEntries(row.map((cell, at) => [names[at], cell])));
}

export const column = (...cells) => cells.map((cell) => [cell]);

/** Passes if two numbers agree to a fraction of their size. */
export function expectClose(actual, expected, tolerance = 1e-9) {
  expect(actual).toBeGreaterThanOrEqual(expected - tolerance * Math.abs(expected));
  expect(actual).toBeLessThanOrEqual(expected + tolerance * Math.abs(expected));
}
