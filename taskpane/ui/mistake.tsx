import type { ReactElement } from "react";

/** What is wrong with a field, beside it. */
export function Mistake({ id, text }: { id?: string; text: string | undefined }): ReactElement | null {
  if (!text) return null;
  return (
    <p id={id} role="alert" className="mistake" tabIndex={-1}>
      {text}
    </p>
  );
}
