import { mustBe } from "../input-error";

/** Parameters stay below this, so that their squares and cubes are numbers too. */
const LARGEST = 1e50;

export function checkFinite(name: string, value: number): void {
  if (!(Math.abs(value) <= LARGEST)) throw mustBe(name, String(value), "a number between -1e50 and 1e50");
}

export function checkNotNegative(name: string, value: number): void {
  checkFinite(name, value);
  if (value < 0) throw mustBe(name, value, "0 or more");
}

/** Whether a spread is zero, or too small to tell values near `centre` apart. The law is then a constant. */
export function hasNoSpread(centre: number, spread: number): boolean {
  return spread <= 1e-15 * Math.abs(centre) || spread < 1 / LARGEST;
}

/** For the families that take only positive values, which can have no spread about a mean of 0. */
export function checkPositiveMoments(family: string, mean: number, sd: number): void {
  checkNotNegative(`${family} mean`, mean);
  checkNotNegative(`${family} sd`, sd);
  if (mean < 1 / LARGEST && !hasNoSpread(mean, sd)) throw mustBe(`${family} mean`, mean, "above 0");
}
