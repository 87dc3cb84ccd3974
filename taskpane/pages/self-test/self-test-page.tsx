import { Button, Field, Textarea } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { counted } from "../../../functions/cells";
import { Notice } from "../../ui/notice";
import { TaskStatus } from "../../ui/task-status";
import { useTask } from "../../ui/use-task";
import { selfTest, type Outcome } from "./self-test";

export function SelfTestPage(): ReactElement {
  const [runs, setRuns] = useState(0);
  return (
    <div className="stack">
      <p>
        Tries spills, blanks, errors, a table, a chart and a shared copy in this Excel. It works on a new sheet, which
        it then removes, and changes no other.
      </p>
      <div className="row">
        <Button appearance="primary" onClick={() => setRuns(runs + 1)}>
          Run the self-test
        </Button>
      </div>
      {runs > 0 && <Run key={runs} />}
    </div>
  );
}

function Run(): ReactElement {
  const task = useTask(selfTest);
  if (task.state !== "finished") return <TaskStatus task={task} doing="Testing" />;
  return (
    <>
      <Summary outcomes={task.result.outcomes} />
      <Report text={task.result.report} />
    </>
  );
}

function Summary({ outcomes }: { outcomes: Outcome[] }): ReactElement {
  const others = outcomes.filter(({ verdict }) => verdict !== "passed");
  return (
    <>
      <Notice intent={others.some(({ verdict }) => verdict === "FAILED") ? "error" : "success"}>
        {outcomes.length - others.length} of {counted(outcomes.length, "check")} passed.
      </Notice>
      {others.map(({ title, verdict, detail }) => (
        <p key={title}>
          <strong>
            {verdict === "FAILED" ? "Failed" : "Skipped"}: {title}.
          </strong>{" "}
          {detail}
        </p>
      ))}
    </>
  );
}

function Report({ text }: { text: string }): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  const [said, say] = useState("");

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      say("Copied.");
    } catch {
      // Excel on the web may deny its add-ins the clipboard.
      box.current?.focus();
      box.current?.select();
      say("Press Ctrl+C, or ⌘C on a Mac.");
    }
  }
  return (
    <>
      <Field label="Report" hint="For a bug report. It holds nothing from your workbook.">
        <Textarea ref={box} readOnly size="small" value={text} textarea={{ rows: 18, style: { maxHeight: "none" } }} />
      </Field>
      <div className="row">
        <Button onClick={() => void copy()}>Copy the report</Button>
        <span role="status">{said}</span>
      </div>
    </>
  );
}
