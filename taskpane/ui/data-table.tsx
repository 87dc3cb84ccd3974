import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";

interface Props {
  label: string;
  headers: readonly string[];
  rowCount: number;
  /** The text of a row. It is asked only for the rows in view, since there may be tens of thousands. */
  row(index: number): readonly string[];
  /** Columns of words, which stand to the left. The first one always does. */
  isText?(column: number): boolean;
  firstRows?: number;
}

/** A long header, even one out of view, would otherwise make the whole row of headers tall. */
const widthOf = (header: string) =>
  header.length > 20 ? { minWidth: `${Math.ceil(header.length / 2.4)}ch` } : undefined;

/** A table that scrolls sideways in a narrow pane, and shows more of its rows on request. */
export function DataTable({ label, headers, rowCount, row, isText, firstRows = 8 }: Props): ReactElement {
  const [wanted, setWanted] = useState(firstRows);
  const shown = rowCount <= wanted + 2 ? rowCount : wanted;
  const align = (column: number) => (column === 0 || isText?.(column) ? undefined : "number");
  return (
    <div className="stack tight">
      <div className="scroller" tabIndex={0} role="group" aria-label={label}>
        <table className="data" aria-label={label}>
          <thead>
            <tr>
              {headers.map((header, column) => (
                <th key={column} scope="col" className={align(column)} style={widthOf(header)}>
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Array.from({ length: shown }, (_, index) => (
              <tr key={index}>
                {row(index).map((text, column) => (
                  <td key={column} className={align(column)}>
                    {text}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {shown < rowCount && (
        <div className="row spread">
          <span className="hint">
            {shown} of {rowCount.toLocaleString("en-US")} rows
          </span>
          <Button size="small" appearance="subtle" onClick={() => setWanted(wanted + 50)}>
            Show more
          </Button>
        </div>
      )}
    </div>
  );
}
