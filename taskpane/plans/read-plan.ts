/** A stored plan as a draft again, with what its sheet and its ranges hold now. */
import type { Draft } from "../engine/draft/draft";
import { addressOf, showAddress, type Grid, type Origin } from "../engine/terms/term";
import { ExcelError, readAreas, readRange } from "../excel";
import { hashOfField, withFields } from "./fields";
import { hashOf } from "./format";
import { rangesOf } from "./growth";
import type { Plan } from "./store";
import { unpackDraft, type Range } from "./stored-draft";

export interface Reopened {
  readonly draft: Draft;
  /** What the user must choose afresh. */
  readonly losses: readonly string[];
  /** The rows and columns that the draft has taken in. */
  readonly gains: readonly string[];
  /** A hash of each field's cells, as the draft has them. */
  readonly seen: readonly (string | undefined)[];
}

/** The cells of each range that can still be read. */
export async function readRanges(
  origins: readonly (Origin | undefined)[],
  signal?: AbortSignal,
): Promise<(Range | undefined)[]> {
  const ranges: (Range | undefined)[] = [];
  const unlessGone = (error: unknown) =>
    error instanceof ExcelError && error.reason === "reference" ? undefined : Promise.reject(error);
  for (const origin of origins) {
    signal?.throwIfAborted();
    const data = origin && (await readRange(addressOf(origin)).catch(unlessGone));
    ranges.push(origin && data && { origin, cells: data.values });
  }
  return ranges;
}

export const hashOfData = (ranges: readonly (Range | undefined)[]): string =>
  hashOf([ranges.map((range) => hashOf(range?.cells ?? []))]);

export function readFields({ stored, find }: Plan): Promise<(Grid | undefined)[]> {
  return readAreas(stored.fields.map((_, at) => find(`field${at}`)));
}

export async function reopen(plan: Plan, signal?: AbortSignal): Promise<Reopened> {
  const { wizard, stored } = plan;
  const [grown, grids] = [await rangesOf(plan), await readFields(plan)];
  const ranges = await readRanges(
    grown.map(({ origin }) => origin),
    signal,
  );
  const { draft, losses } = unpackDraft(wizard, withFields(stored.draft, stored.fields, grids), ranges);
  return {
    draft,
    losses,
    gains: grown.flatMap(({ origin, gain }) =>
      origin && gain ? `The plan takes in the ${gain} that you added, and reads ${showAddress(origin)}.` : [],
    ),
    seen: grids.map((cells) => cells && hashOfField(cells)),
  };
}
