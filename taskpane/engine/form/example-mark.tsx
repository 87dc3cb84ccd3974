import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { withConfirmed } from "../draft/example";
import type { Example } from "../problem/problem";
import { useForm } from "./form-context";

function textOf({ isUnit, value }: Example): string {
  if (isUnit) return `Its header has no unit. Is it in ${value}?`;
  return value ? "Still the example's value" : "Still has the example's rows";
}

/** Beside a value that is still the example's, once the user's own data is in. `place` is its `mistakeKey`. */
export function ExampleMark({ place, id }: { place: string; id?: string }): ReactElement | null {
  const { problem, update } = useForm();
  const example = problem.examples?.find((each) => each.place === place);
  if (!example) return null;
  return (
    <div className="example-mark row spread">
      <span id={id}>{textOf(example)}</span>
      <Button
        size="small"
        appearance="transparent"
        aria-label={example.isUnit ? `Yes, ${example.label} is in ${example.value}` : `Keep ${example.label}`}
        onClick={({ currentTarget }) => {
          // The button goes, and must not take the focus with it.
          currentTarget.closest("[role=group]")?.querySelector<HTMLElement>("input, button")?.focus();
          update((old) => withConfirmed(old, [place]));
        }}
      >
        {example.isUnit ? "Yes" : "Keep"}
      </Button>
    </div>
  );
}
