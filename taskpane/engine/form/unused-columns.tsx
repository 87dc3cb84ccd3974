import type { ReactElement } from "react";
import { Notice } from "../../ui/notice";
import { HISTORY } from "../draft/draft";
import type { UnusedColumn } from "../problem/problem";
import { listed } from "../shared-parts";
import { useForm } from "./form-context";

const MOST_NAMED = 12;

/** Those with figures come first, since a long list is cut short. */
function named(columns: readonly UnusedColumn[]): string {
  const sorted = columns.toSorted((a, b) => Number(b.hasFigures) - Number(a.hasFigures));
  return listed([...new Set(sorted.map(({ header }) => `"${header}"`))], "columns", MOST_NAMED);
}

/** Beside a range of the user's: its columns that fill no input. */
export function UnusedColumns({ name }: { name: string }): ReactElement | null {
  const columns = useForm().problem.unused?.[name] ?? [];
  if (columns.length === 0) return null;
  if (name === HISTORY || !columns.some(({ hasFigures }) => hasFigures))
    return <p className="hint">Not used: {named(columns)}.</p>;
  return (
    <Notice intent="info">
      Not used: {named(columns)}. If a column holds one of the inputs below, choose it there.
    </Notice>
  );
}

/** On the Review: the figures of every range that the plan leaves out. An invoice's number and price go without saying. */
export function UnusedFigures(): ReactElement | null {
  const { draft, problem } = useForm();
  const columns = Object.entries(problem.unused ?? {})
    .flatMap(([name, some = []]) => (name === HISTORY && draft.entries[HISTORY].form === "lines" ? [] : some))
    .filter(({ hasFigures }) => hasFigures);
  return columns.length > 0 ? (
    <p className="hint">Your columns that this plan does not use: {named(columns)}.</p>
  ) : null;
}
