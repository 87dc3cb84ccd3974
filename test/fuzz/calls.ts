// Arbitrary calls of any function, made by changing its worked example.
import fc from "fast-check";
import { argumentNames } from "../../functions/cells";

const magnitudes = fc.integer({ min: -900, max: 1200 }).map((power) => Number((10 ** (power / 100)).toPrecision(4)));
const near = (value) => fc.integer({ min: -100, max: 100 }).map((power) => value * 10 ** (power / 100));
const numbersFor = (value) =>
  fc.oneof(
    { arbitrary: fc.constant(value), weight: 10 },
    { arbitrary: near(value), weight: 4 },
    { arbitrary: magnitudes, weight: 5 },
    { arbitrary: fc.constant(0), weight: 1 },
  );

const distributionsFor = (mean) =>
  fc
    .tuple(numbersFor(mean), fc.oneof(near(0.2), magnitudes))
    .chain(([m, cv]) =>
      fc.constantFrom(
        ...["normal", "gamma", "lognormal", "beta"].map((family) => `${family}(${m}; ${(m * cv).toExponential()})`),
        ...["exponential", "poisson", "constant"].map((family) => `${family}(${m.toExponential()})`),
        `uniform(${m}; ${m * (1 + cv)})`,
        `triangular(0; ${m}; ${m * (1 + cv)})`,
        `empirical(0:3; ${m}:2; ${m * (1 + cv)})`,
      ),
    );

function variantsOf(cell, input?) {
  if (Array.isArray(cell)) return fc.tuple(...cell.map((part) => variantsOf(part)));
  if (input?.choices) return fc.constantFrom(...input.choices);
  if (typeof cell === "number") return numbersFor(cell);
  const mean = /^[a-z]+\(([\d.]+)/.exec(cell)?.[1];
  if (mean) return fc.oneof(fc.constant(cell), distributionsFor(Number(mean) || 1));
  return input?.kind === "number" ? fc.option(magnitudes, { freq: 2 }) : fc.constant(cell);
}

const asRows = (arg) => (Array.isArray(arg) ? arg.map((row) => [row].flat()) : arg);
const exampleOf = (spec) => argumentNames(spec).map((name) => [name, asRows(spec.example.args[name] ?? null)]);

/**
 * Well-formed arguments, with numbers from 1e-9 to 1e12 and every family of distribution. With every argument changed,
 * few calls are valid, so half of them change only one or two.
 */
export function wellFormedCalls(spec) {
  const example = exampleOf(spec).map(([name, cell]) => (name === "fields" ? "all" : cell));
  const changed = fc.tuple(
    ...exampleOf(spec).map(([name, cell]) =>
      name === "fields" ? fc.constant("all") : variantsOf(cell, spec.inputs[name]),
    ),
  );
  const chosen = fc.array(fc.nat(example.length - 1), { minLength: 1, maxLength: 2 });
  const fewChanged = fc
    .tuple(changed, chosen)
    .map(([args, some]) => args.map((arg, at) => (some.includes(at) ? arg : example[at])));
  return fc.oneof(changed, fewChanged);
}

const cells = fc.oneof(
  fc.constantFrom(null, undefined, "", 0, -1, 1, true, NaN, Infinity, 1e308, 5e-324, "4,000", "all", "Total", "=1+1"),
  fc.constantFrom("__proto__", "constructor", "normal(1, 2)", "empirical()", "Holding", "Demand", "notes"),
  fc.constantFrom({}, { type: "Error", basicValue: "#N/A" }, { type: "FormattedNumber", basicValue: 3 }),
  fc.double(),
  fc.string(),
);
const grids = fc.oneof(cells, fc.array(fc.array(cells, { maxLength: 4 }), { maxLength: 4 }));

function damaged(cell) {
  if (!Array.isArray(cell)) return grids;
  if (!Array.isArray(cell[0])) return damaged(cell.map((value) => [value]));
  const places = fc.tuple(fc.nat(cell.length - 1), fc.nat(cell[0].length - 1), cells);
  return fc.oneof(
    grids,
    places.map(([row, at, value]) => cell.with(row, cell[row].with(at, value))),
  );
}

/** Arguments of which any may be an arbitrary grid, or have an arbitrary cell. */
export const arbitraryCalls = (spec) =>
  fc.tuple(...exampleOf(spec).map(([, cell]) => fc.oneof({ arbitrary: fc.constant(cell), weight: 4 }, damaged(cell))));
