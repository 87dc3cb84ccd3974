import { mustBe, showNumber } from "../input-error";
import { BaseDistribution } from "./base";
import { checkFinite, hasNoSpread } from "./checks";
import { constant } from "./constant";
import type { Distribution } from "./distribution";

export function triangular(min: number, mode: number, max: number): Distribution {
  checkFinite("triangular min", min);
  checkFinite("triangular max", max);
  if (max < min) throw mustBe("triangular max", max, `at least its min (${showNumber(min)})`);
  if (!(mode >= min && mode <= max)) {
    throw mustBe("triangular mode", mode, `from its min (${showNumber(min)}) to its max (${showNumber(max)})`);
  }
  return hasNoSpread(mode, max - min) ? constant(mode) : new Triangular(min, mode, max);
}

class Triangular extends BaseDistribution {
  readonly family = "triangular";
  private readonly mode: number;
  /** The widths of the rising and the falling side, and of both. */
  private readonly rise: number;
  private readonly fall: number;
  private readonly width: number;

  constructor(min: number, mode: number, max: number) {
    const rise = mode - min;
    const fall = max - mode;
    super(mode + (fall - rise) / 3, Math.sqrt((rise * rise + rise * fall + fall * fall) / 18), min, max);
    this.mode = mode;
    this.rise = rise;
    this.fall = fall;
    this.width = max - min;
  }

  override get corners(): readonly number[] {
    return [...new Set([this.min, this.mode, this.max])];
  }

  protected pdfInside(x: number): number {
    const height = x < this.mode ? (x - this.min) / this.rise : x > this.mode ? (this.max - x) / this.fall : 1;
    return (2 * height) / this.width;
  }

  protected cdfInside(x: number): number {
    return x < this.mode ? (x - this.min) ** 2 / (this.width * this.rise) : 1 - this.sfInside(x);
  }

  protected sfInside(x: number): number {
    return x < this.mode ? 1 - this.cdfInside(x) : (this.max - x) ** 2 / (this.width * this.fall);
  }

  protected quantileInside(p: number): number {
    return p * this.width < this.rise
      ? this.min + Math.sqrt(p * this.width * this.rise)
      : Math.max(this.mode, this.max - Math.sqrt((1 - p) * this.width * this.fall));
  }

  protected lossInside(x: number): number {
    return x < this.mode
      ? this.mode - x + (this.fall - this.rise + (x - this.min) * this.cdfInside(x)) / 3
      : ((this.max - x) * this.sfInside(x)) / 3;
  }

  protected secondLossInside(x: number): number {
    if (x >= this.mode) return ((this.max - x) ** 2 * this.sfInside(x)) / 12;
    const gap = this.mode - x + (this.fall - this.rise) / 3;
    return (gap * gap + this.sd ** 2) / 2 - ((x - this.min) ** 2 * this.cdfInside(x)) / 12;
  }
}
