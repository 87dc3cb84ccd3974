import { useCallback, useState } from "react";
import { flushSync } from "react-dom";
import { specOf } from "../../functions/catalog";
import { refusalOf } from "./answer/obstacle";
import type { Refusal } from "./answer/refusal";
import { extrasOf } from "./answer/study";
import type { Wizard } from "./description";
import type { Draft } from "./draft/draft";
import { mistakesIn, planMistakes, resolve } from "./problem/resolve";
import { preview } from "./terms/preview";

/** How long Next waits for work that may be long. The following step then shows its progress, and its error. */
const PATIENCE_MS = 1000;

interface Gate {
  /** Whether the draft has no error, in the plan or, `withExtras`, in the extras that the user turned on. */
  passes(draft: Draft, withExtras: boolean): Promise<boolean>;
  /** What the function said when it last stopped this draft. */
  refusalFor(draft: Draft): Refusal | undefined;
}

/** Keeps Next from passing an error. */
export function useGate(wizard: Wizard): Gate {
  const [stopped, setStopped] = useState<{ draft: Draft; refusal?: Refusal }>();
  const passes = useCallback(
    async (draft: Draft, withExtras: boolean) => {
      const problem = resolve(wizard, draft);
      const turnedOn = withExtras ? (wizard.extras ?? []).filter(({ name }) => draft.extras.includes(name)) : [];
      const mistakes = [
        planMistakes(wizard, problem),
        ...turnedOn.map(({ inputs = [] }) => mistakesIn(problem, inputs)),
      ];
      if (mistakes.some((some) => Object.keys(some).length > 0)) return false;

      const controller = new AbortController();
      const extras = extrasOf(wizard, draft.extras, problem).filter((extra) => turnedOn.includes(extra));
      const trial = refusalOf(wizard, problem, preview(controller.signal), extras);
      const mayBeLong = problem.items || specOf(wizard.plan.call).searches;
      const impatience = new Promise<undefined>((resume) => mayBeLong && setTimeout(resume, PATIENCE_MS));
      const refusal = await Promise.race([trial, impatience]);
      // The next step asks for the same calls, so they run on until it has had time to.
      setTimeout(() => controller.abort(), PATIENCE_MS);
      flushSync(() => setStopped({ draft, refusal }));
      return refusal === undefined;
    },
    [wizard],
  );
  return { passes, refusalFor: (draft) => (stopped?.draft === draft ? stopped.refusal : undefined) };
}
