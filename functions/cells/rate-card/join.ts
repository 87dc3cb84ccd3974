// Puts a card's bands in order, and refuses those that leave a load with no rate or with two.
import { InputError, showNumber } from "../../../src/shared/input-error";
import { isBlank, refuse, showValue } from "../grid";
import { firstOf } from "../names";
import type { CardLayout } from "./layout";
import type { Band } from "./rows";
import { isWords } from "./words";

export type JoinedBand = Band & { readonly from: number };

const MOST_LISTED = 6;

/** Whether a band takes up where the last left off, as 100 does after 100, 99 or 99.99: within one last digit. */
export function adjoins(end: number, start: number): boolean {
  // A card converted from pounds has steps of 0.01 lb between long fractions of a kilogram.
  if (start - end <= Math.min(0.01, start / 50)) return true;
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;
  const scale = [1, 10, 100, 1000, 10_000].find((power) => isWhole(end * power) && isWhole(start * power)) ?? 10_000;
  return (start - end) * scale < 1.001;
}

/** In rising order, without exact repeats. A band that gives only its end starts where the one below it ends. */
function inOrder(bands: readonly Band[]): JoinedBand[] {
  const key = ({ from, to = Infinity }: Band): number => from ?? to * (1 - 1e-12);
  const distinct = new Map<string, Band>();
  for (const band of bands) {
    const text = [band.from, band.to, band.rate, band.minimum].join();
    if (!distinct.has(text)) distinct.set(text, band);
  }
  const ordered: JoinedBand[] = [];
  for (const band of [...distinct.values()].sort((a, b) => (key(a) === key(b) ? 0 : key(a) - key(b)))) {
    const last = ordered.at(-1);
    const start = !last ? 0 : last.to === band.to ? last.from : (last.to ?? last.from);
    ordered.push({ ...band, from: band.from ?? start });
  }
  return ordered;
}

const overlaps = (lower: JoinedBand, upper: JoinedBand): boolean =>
  lower.from === upper.from || (lower.to ?? 0) > upper.from * (1 + 1e-9);

/** Says which lanes a card mixes or, if nothing tells its rows apart, which rows to choose between. */
function overlapError(
  bands: readonly JoinedBand[],
  { cells, header, positions, line }: CardLayout,
  name: string,
): InputError {
  const sets: JoinedBand[][] = [];
  for (const band of bands) {
    const set = sets.at(-1);
    if (set && overlaps(set[0], band)) set.push(band);
    else sets.push([band]);
  }
  const clashes = sets.filter((set) => set.length > 1);
  const used = Object.values(positions);
  const differs = (at: number): boolean =>
    !used.includes(at) && clashes.some((set) => set.some(({ row }) => cells[row][at] !== cells[set[0].row][at]));
  const labels = (cells[header] ?? []).filter((title, at) => !isBlank(title) && isWords(title) && differs(at));
  if (labels.length > 0)
    return new InputError(
      `${name} has several lanes or services, which differ in ${firstOf(labels.map(showValue), MOST_LISTED)}. ` +
        `Choose one lane, and keep only its ${line}s.`,
    );
  const [[first, second], ...others] = clashes;
  const rowsOf = (set: readonly Band[]): string =>
    firstOf(
      set
        .map(({ row }) => row + 1)
        .sort((a, b) => a - b)
        .map(String),
      MOST_LISTED,
    );
  const also = others.slice(0, 3).map((set) => `; between ${rowsOf(set)}`);
  return new InputError(
    `${name} has ${line}s that overlap at ${showNumber(second.from)} (rates ${showNumber(first.rate)} and ${showNumber(second.rate)}), ` +
      `but must have one for each volume. Choose between ${line}s ${rowsOf(clashes[0])} of the range${also.join("")}` +
      `${others.length > 3 ? `; and likewise in ${others.length - 3} more` : ""}.`,
  );
}

export function joinBands(given: readonly Band[], layout: CardLayout, name: string): JoinedBand[] {
  const bands = inOrder(given);
  for (const { from, to } of bands)
    if (to !== undefined && to < from)
      throw refuse(`${name}, the row from ${showNumber(from)}: To volume`, to, `at least ${showNumber(from)}`);
  if (bands.some((band, at) => at > 0 && overlaps(bands[at - 1], band))) throw overlapError(bands, layout, name);
  bands.forEach(({ from }, at) => {
    const end = at > 0 ? (bands[at - 1].to ?? from) : 0;
    if (adjoins(end, from)) return;
    const hint =
      at === 0 && bands[0].bound !== undefined ? ' If the volumes are where bands end, head them "Up to".' : "";
    throw new InputError(
      `${name} has a gap, with no rate from ${showValue(end)} to ${showNumber(from)}, but must have one for every volume from 0.${hint}`,
    );
  });
  return bands;
}
