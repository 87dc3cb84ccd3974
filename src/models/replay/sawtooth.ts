/**
 * A stock level over `count` equal spells. In each it falls evenly by `fall`. The first starts at `top`, and each
 * later one starts `rise` higher than the one before.
 */
export interface Sawtooth {
  readonly count: number;
  /** Of one spell, in periods. */
  readonly duration: number;
  readonly top: number;
  readonly rise: number;
  readonly fall: number;
}

/** Totals the time that a stock level spends on one side of a limit, and how far past the limit it is. */
export class Excursions {
  /** In periods. */
  time = 0;
  /** In units times periods. */
  area = 0;

  /** `side` is 1 for above and −1 for below. A level that rests within `roundoff` of the limit is not past it. */
  constructor(
    private readonly limit: number,
    private readonly side: 1 | -1,
    private readonly roundoff: number,
  ) {}

  /** The spells' distances past the limit form an arithmetic series, so any number of them is summed in one step. */
  add({ count, duration, top, rise, fall }: Sawtooth): void {
    const first = this.side === 1 ? top - this.limit : this.limit - top + fall;
    const last = first + this.side * rise * (count - 1);
    if (first <= this.roundoff && last <= this.roundoff) return;
    const least = Math.min(first, last);
    const step = Math.abs(rise);
    const meanOf = (from: number, to: number): number => least + (step * (from + to - 1)) / 2;

    const never = termsUpTo(0, least, step, count);
    const notAlways = termsUpTo(fall, least, step, count);
    const always = count - notAlways;
    this.time += duration * always;
    this.area += duration * always * (meanOf(notAlways, count) - fall / 2);

    const partly = notAlways - never;
    if (partly === 0) return;
    const mean = meanOf(never, notAlways);
    const variance = ((step * partly) ** 2 - step ** 2) / 12;
    this.time += (duration * partly * mean) / fall;
    this.area += (duration * partly * (mean * mean + variance)) / (2 * fall);
  }
}

/** How many of the `count` terms least, least + step, … are at most `bound`. */
function termsUpTo(bound: number, least: number, step: number, count: number): number {
  if (least > bound) return 0;
  return step === 0 ? count : Math.min(Math.floor((bound - least) / step) + 1, count);
}
