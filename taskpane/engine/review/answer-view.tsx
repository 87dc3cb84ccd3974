import { useCallback, type ReactElement } from "react";
import { ChartView } from "../../ui/charts/chart-view";
import { DataTable } from "../../ui/data-table";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { preview } from "../terms/preview";
import type { Figure } from "../answer/outline";
import type { Solved } from "../answer/solve";
import { shorten, showValue, unitOf, withUnit } from "../measures";
import { Notes, sentencesIn } from "./notes";
import { OfferView } from "./offer-view";

/** An extra need not repeat what the plan has said. */
function ownNotes({ notes, plan }: Solved): string[] {
  return sentencesIn(notes).filter((sentence) => !plan?.notes.includes(sentence));
}

export function Sentences({ answer }: { answer: Solved }): ReactElement {
  return (
    <div className="stack sentences">
      {answer.outline.analysis.sentences(answer).map((sentence, index) => sentence && <p key={index}>{sentence}</p>)}
    </div>
  );
}

export function Charts({ answer }: { answer: Solved }): ReactElement | null {
  const { charts } = answer.outline.analysis;
  const draw = useCallback(
    (signal: AbortSignal) => Promise.all((charts ?? []).map((make) => make(answer.askingWith(preview(signal))))),
    [charts, answer],
  );
  const drawn = useTask(draw);
  return charts ? (
    <>
      <TaskStatus task={drawn} doing="Drawing" />
      {drawn.latest?.map((chart, index) => chart && <ChartView key={index} chart={chart} />)}
    </>
  ) : null;
}

/** One solved analysis: its sentences, notes and charts, then its figures. */
export function AnswerView({ answer }: { answer: Solved }): ReactElement {
  const { analysis, parts, lines } = answer.outline;
  return (
    <div className="stack" data-analysis={analysis.title}>
      <Sentences answer={answer} />
      <Notes intent="warning" sentences={ownNotes(answer)} />
      {analysis.offer && <OfferView answer={answer} />}
      <Charts answer={answer} />
      {lines && (
        <Lines
          figures={lines.figures.filter(({ term }) => answer.cellsOf(term).some(([cell]) => cell !== ""))}
          answer={answer}
        />
      )}
      <Figures answer={answer} />
      {parts.length > 0 && <Parts figures={applying(answer, parts)} answer={answer} />}
    </div>
  );
}

function applying(answer: Solved, figures: readonly Figure[]): Figure[] {
  return figures.filter(({ term }) => answer.cellsOf(term)[0][0] !== "");
}

export function Figures({ answer }: { answer: Solved }): ReactElement {
  const { figures, derived } = answer.outline;
  return (
    <dl className="figures">
      {applying(answer, [...derived, ...figures]).map((figure) => (
        <FigureRow key={figure.name} figure={figure} answer={answer} />
      ))}
    </dl>
  );
}

interface Props {
  figures: readonly Figure[];
  answer: Solved;
}

function Lines({ figures, answer }: Props): ReactElement {
  const cell = ({ term, inDays, measure }: Figure, row: number) => {
    const [value] = answer.cellsOf(term)[row];
    return showValue(inDays && value !== "" ? answer.cellsOf(inDays)[row][0] : value, measure);
  };
  return (
    <DataTable
      label={`${answer.outline.analysis.title}, line by line`}
      headers={figures.map(({ label, measure, inDays }) =>
        withUnit(label, unitOf(measure, inDays ? "day" : answer.period)),
      )}
      rowCount={answer.lines.length}
      row={(row) => figures.map((figure) => cell(figure, row))}
      isText={(column) => figures[column].measure.format === "text"}
    />
  );
}

function FigureRow({ figure, answer, share }: { figure: Figure; answer: Solved; share?: number }): ReactElement {
  const [[value]] = answer.cellsOf(figure.term);
  return (
    <div>
      <dt>{figure.label}</dt>
      <dd>
        <data value={typeof value === "object" ? "" : String(value)}>{shorten(answer.say(figure.name))}</data>
      </dd>
      {share !== undefined && (
        <dd className="share" aria-hidden>
          <span style={{ width: `${100 * share}%` }} />
        </dd>
      )}
    </div>
  );
}

function Parts({ figures, answer }: Props): ReactElement {
  const size = ({ name }: Figure) => Math.abs(answer.number(name));
  const total = figures.reduce((sum, part) => sum + size(part), 0);
  return (
    <div className="stack tight">
      <h3>What the total is made of</h3>
      <dl className="figures">
        {figures.map((part) => (
          <FigureRow key={part.name} figure={part} answer={answer} share={size(part) / total || 0} />
        ))}
      </dl>
    </div>
  );
}
