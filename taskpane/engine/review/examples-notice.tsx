import { Button, Link } from "@fluentui/react-components";
import type { MouseEvent, ReactElement } from "react";
import { Notice } from "../../ui/notice";
import { withConfirmed } from "../draft/example";
import { useForm } from "../form/form-context";
import type { Example } from "../problem/problem";

/** The example values and guessed time units that the plan still rests on, each with the way to its field. */
export function ExamplesNotice(): ReactElement | null {
  const { problem, update, showInput } = useForm();
  const { examples = [] } = problem;
  if (examples.length === 0) return null;
  const [values, units] = [false, true].map((kind) => examples.filter(({ isUnit = false }) => isUnit === kind));
  const linkTo = ({ input, label }: Example) => (
    <Link inline onClick={() => showInput(input)}>
      {label}
    </Link>
  );
  function keep({ currentTarget }: MouseEvent<HTMLElement>): void {
    // The button goes, and must not take the focus with it.
    currentTarget.closest(".wizard")?.querySelector<HTMLElement>("[aria-current=step]")?.focus();
    const places = examples.map(({ place }) => place);
    update((old) => withConfirmed(old, places));
  }
  return (
    <Notice intent="warning">
      <div className="stack tight">
        {values.length > 0 && (
          <>
            <strong>Still the example's, not yours:</strong>
            <ul className="bullets links">
              {values.map((example) => (
                <li key={example.place}>
                  {linkTo(example)}
                  {example.value && `: ${example.value}`}
                </li>
              ))}
            </ul>
          </>
        )}
        {units.map((example) => (
          <p key={example.place}>
            {linkTo(example)} is read as {example.value}, since its header has no unit.
          </p>
        ))}
        <div>
          <Button size="small" onClick={keep}>
            {examples.length === 1 ? "Keep it" : "Keep them all"}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
