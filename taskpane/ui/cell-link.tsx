import { Link } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { goTo, type CellLocation } from "../excel";
import { useAction } from "./use-action";

/** After a message: the way to the cell that it is about. */
export function ToCell({ cell }: { cell: CellLocation | undefined }): ReactElement | null {
  return cell ? (
    <>
      {" "}
      <CellLink to={cell}>{`Go to ${cell.sheet}!${cell.cell}`}</CellLink>
    </>
  ) : null;
}

/** Selects a cell in the workbook, or says why it cannot. */
export function CellLink({
  to,
  label,
  children,
}: {
  to: CellLocation;
  label?: string;
  children: ReactNode;
}): ReactElement {
  const { run, failure } = useAction();
  return (
    <>
      <Link inline aria-label={label} onClick={() => run(() => goTo(to))}>
        {children}
      </Link>
      {failure && <span role="alert"> {failure}</span>}
    </>
  );
}
