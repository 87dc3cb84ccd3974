import { Button } from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons/svg/add";
import { DismissRegular } from "@fluentui/react-icons/svg/dismiss";
import { useRef, type ReactElement } from "react";
import type { Grid } from "../terms/term";
import type { Column, TableInput } from "../description";
import { withSelection, type Selection } from "../draft/draft";
import { useForm } from "./form-context";

interface Props {
  table: TableInput;
  selection: Selection;
  /** The columns to show. */
  columns: readonly Column[];
}

/** A small table to type in. A long one is better selected in the sheet. */
export function TypedTable({ table, selection, columns }: Props): ReactElement {
  const { update } = useForm();
  const adder = useRef<HTMLButtonElement>(null);
  const { cells } = selection;
  const set = (next: Grid) => update((old) => withSelection(old, table.name, { ...selection, cells: next }));
  const shown = columns.map((column) => {
    const index = table.columns.indexOf(column);
    const longest = Math.max(2, ...cells.slice(1).map((row) => String(row[index]).length));
    return { column, index, width: `${Math.min(longest, 24) + 2}ch` };
  });

  return (
    <div className="stack tight">
      <div className="scroller" {...(cells.length === 1 && { tabIndex: 0 })}>
        <table className="data typed" aria-label={table.label}>
          <thead>
            <tr>
              {columns.map(({ name, label, help }) => (
                <th key={name} scope="col" title={help}>
                  {label}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {cells.slice(1).map((row, before) => (
              <tr key={before}>
                {shown.map(({ column, index, width }) => (
                  <td key={column.name}>
                    <input
                      aria-label={`${column.label}, row ${before + 1}`}
                      size={1}
                      style={{ minWidth: width }}
                      value={String(row[index])}
                      onChange={({ target }) => set(cells.with(before + 1, row.with(index, target.value)))}
                    />
                  </td>
                ))}
                <td className="remover">
                  <Button
                    size="small"
                    appearance="subtle"
                    icon={<DismissRegular fontSize={12} />}
                    aria-label={`Remove row ${before + 1}`}
                    onClick={() => {
                      set(cells.toSpliced(before + 1, 1));
                      adder.current?.focus();
                    }}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div>
        <Button
          ref={adder}
          size="small"
          appearance="subtle"
          icon={<AddRegular />}
          onClick={() => set([...cells, cells[0].map(() => "")])}
        >
          Add a row
        </Button>
      </div>
    </div>
  );
}
