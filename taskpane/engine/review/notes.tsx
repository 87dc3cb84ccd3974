import type { ReactElement } from "react";
import { Notice } from "../../ui/notice";

/** A full stop within a quoted name ends no sentence. */
export function sentencesIn(notes: string): string[] {
  return (notes.match(/(?:"[^"]*"|.)+?(?:\.(?= [A-Za-z])|$)/g) ?? []).map((sentence) => sentence.trim());
}

/** A function's notes. More than two make a list. */
export function Notes({
  sentences,
  intent,
}: {
  sentences: readonly string[];
  intent: "info" | "warning";
}): ReactElement | null {
  if (sentences.length === 0) return null;
  return (
    <Notice intent={intent}>
      {sentences.length <= 2 ? (
        sentences.join(" ")
      ) : (
        <ul className="notes">
          {sentences.map((sentence, at) => (
            <li key={at}>{sentence}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
}
