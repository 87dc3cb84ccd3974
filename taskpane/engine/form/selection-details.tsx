import { Button, Checkbox } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons/svg/dismiss";
import { useMemo, type ReactElement } from "react";
import { counted } from "../../../functions/cells";
import { Choice } from "../../ui/choice";
import { showAddress } from "../terms/term";
import type { Picked } from "../draft/choosing";
import { withSelection, type Selection } from "../draft/draft";
import type { Rows } from "../problem/rows";
import { useForm } from "./form-context";

type Filter = Selection["filters"][number];

/** A longer list of values is of no use in a drop-down list. */
const MOST_VALUES = 2000;

interface Props {
  /** The selection's name in the draft. */
  name: string;
  rows: Rows;
  /** Takes the range anew, since other headers mean other columns. */
  take?(picked: Picked): void;
  /** The column that a new filter starts on. */
  suggested?: number;
  /** The function finds the headers itself. */
  isAsPrinted?: boolean;
}

/** Which range is in use, and which of its rows: one vendor's, say, or one lane's. */
export function SelectionDetails({ name, rows, take, suggested = 0, isAsPrinted }: Props): ReactElement | null {
  const { update } = useForm();
  const { selection } = rows;
  const { cells, origin, headerRow, filters } = selection;
  if (!origin) return null;
  const setFilters = (next: readonly Filter[]) =>
    update((old) => withSelection(old, name, { ...selection, filters: next }));
  return (
    <div className="stack tight">
      {take && <p role="status">{`${counted(rows.kept.length, "row")} of ${showAddress(origin)}`}</p>}
      <div className="row spread">
        {isAsPrinted ? (
          <span className="hint">Read with its own headers</span>
        ) : take ? (
          <Checkbox
            label="Has headers"
            checked={headerRow >= 0}
            onChange={(_, { checked }) => take({ cells, origin, hasHeaders: checked === true })}
          />
        ) : (
          <span className="hint">{counted(rows.kept.length, "line")}</span>
        )}
        <Button size="small" onClick={() => setFilters([...filters, { column: suggested }])}>
          Filter rows
        </Button>
      </div>
      {filters.map((filter, index) => (
        <FilterField
          key={index}
          rows={rows}
          index={index}
          change={(next) => setFilters(next ? filters.with(index, next) : filters.filter((each) => each !== filter))}
        />
      ))}
    </div>
  );
}

function FilterField({
  rows,
  index,
  change,
}: {
  rows: Rows;
  index: number;
  change(next?: Filter): void;
}): ReactElement {
  const { selection, headers } = rows;
  const { column, value } = selection.filters[index];
  const values = useMemo(() => {
    const earlier = selection.filters.slice(0, index).filter((filter) => filter.value !== undefined);
    const matching = selection.cells
      .slice(selection.headerRow + 1)
      .filter((row) => earlier.every((filter) => row[filter.column] === filter.value));
    const distinct = [...new Set([value, ...matching.map((row) => row[column])])].slice(0, MOST_VALUES);
    const plain = distinct.flatMap((cell) =>
      typeof cell === "number" || (typeof cell === "string" && cell) ? cell : [],
    );
    const { compare } = new Intl.Collator("en", { numeric: true });
    return plain.sort((a, b) => compare(String(a), String(b)));
  }, [selection, index, column, value]);

  return (
    <div className="row">
      <Choice
        className="grow"
        aria-label={`Filter ${index + 1}: column`}
        value={column}
        options={[...headers.entries()]}
        choose={(next) => change({ column: Number(next) })}
      />
      is
      <Choice
        className="grow"
        aria-label={`Filter ${index + 1}: value`}
        value={value === undefined ? -1 : values.indexOf(value)}
        options={[[-1, "Anything"], ...values.map((each, at) => [at, String(each)] as const)]}
        choose={(at) => change({ column, value: values[Number(at)] })}
      />
      <Button
        size="small"
        appearance="subtle"
        icon={<DismissRegular />}
        aria-label={`Remove filter ${index + 1}`}
        onClick={() => change()}
      />
    </div>
  );
}
