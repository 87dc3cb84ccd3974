import { Button, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Notice } from "../../ui/notice";
import { withConfirmed } from "../draft/example";
import { useForm } from "../form/form-context";

/** The example values that the plan still rests on, each with the way to its field. */
export function ExamplesNotice(): ReactElement | null {
  const { problem, update, showInput } = useForm();
  const { examples = [] } = problem;
  if (examples.length === 0) return null;
  const isOne = examples.length === 1;
  const places = examples.map(({ place }) => place);
  return (
    <Notice intent="warning">
      <div className="stack tight">
        <strong>{isOne ? "This value is" : "These values are"} still the example's, not yours:</strong>
        <ul className="bullets links">
          {examples.map(({ place, input, label, value }) => (
            <li key={place}>
              <Link inline onClick={() => showInput(input)}>
                {label}
              </Link>
              {value && `: ${value}`}
            </li>
          ))}
        </ul>
        <div>
          <Button size="small" onClick={() => update((old) => withConfirmed(old, places))}>
            {isOne ? "Keep it" : "Keep them all"}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
