import { distributionOf, PARAMETERS, type Family, type Law } from "../../src/shared/distributions";
import { mustBe } from "../../src/shared/input-error";
import { toRange, type Cells } from "./grid";
import { keyword } from "./names";

const ARGUMENTS = ["a", "b", "c"];

/** Whether a family argument is the one cell "empirical", which makes the next argument a range taken whole. */
export function isEmpirical(family: Cells): boolean {
  const [[first, ...across], ...below] = toRange(family);
  return across.length + below.length === 0 && typeof first === "string" && keyword(first) === "empirical";
}

/**
 * The law with a family and up to three parameters. `cells` are those arguments as they arrived: a blank cell must be
 * read as 0, but an argument that the formula leaves out is a mistake.
 */
export function lawFromParts(family: Family, numbers: readonly number[], cells: readonly Cells[]): Law {
  if (family === "empirical") throw mustBe("family", '"empirical"', "a single cell to take a range of observations");
  const names = PARAMETERS[family];
  const form = `${family}(${names.join(", ")})`;
  ARGUMENTS.forEach((argument, at) => {
    if (at >= names.length && numbers[at] !== 0) throw mustBe(argument, numbers[at], `left out for ${form}`);
    const isLeftOut = at > 0 && (cells[at] === null || cells[at] === undefined);
    if (at < names.length && isLeftOut) throw mustBe(argument, "left out", `the ${names[at]} of ${form}`);
  });
  const law = { family, parameters: numbers.slice(0, names.length) };
  distributionOf(law);
  return law;
}
