import type { ReactElement } from "react";
import { notesInFormWords } from "../../engine/answer/refusal";
import type { Solved } from "../../engine/answer/solve";
import { shorten, showValue, TEXT } from "../../engine/measures";
import { Charts, Sentences } from "../../engine/review/answer-view";
import { isFailure } from "../../engine/terms/term";
import { ToCell } from "../../ui/cell-link";
import { Notice } from "../../ui/notice";

/** The selected line of a result that has one for each item. */
export function ItemView({ answer, isAlone }: { answer: Solved; isAlone?: boolean }): ReactElement {
  const { line, outline, failures } = answer;
  const fault = Object.values(line).find(isFailure);
  if (fault) {
    const { message = fault.message, cell } = failures.find(({ name }) => name === showValue(line.item, TEXT)) ?? {};
    return (
      <Notice intent="error">
        {message}
        <ToCell cell={cell} />
      </Notice>
    );
  }
  const [, ...figures] = outline.lines?.figures ?? [];
  const shown = figures.filter(({ name }) => name !== "notes" && line[name] !== "");
  // Where a section for all items follows, that has the notes which they share.
  const notes = isAlone ? answer.cellsOf(figures[figures.length - 1].term)[answer.lines.indexOf(line)][0] : line.notes;
  return (
    <div className="stack" data-analysis={outline.analysis.title}>
      <Sentences answer={answer} />
      {notes && <Notice intent="info">{notesInFormWords(String(notes), answer.period)}</Notice>}
      <Charts answer={answer} />
      <dl className="figures">
        {shown.map(({ name, label, measure }) => (
          <div key={name}>
            <dt>{label}</dt>
            <dd>
              <data value={String(line[name])}>{shorten(answer.sayAs(line[name], measure))}</data>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export const OnlyItemView = ({ answer }: { answer: Solved }): ReactElement => <ItemView answer={answer} isAlone />;
