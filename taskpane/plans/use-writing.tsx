import { useCallback, useState, type ReactNode } from "react";
import type { Study } from "../engine/answer/study";
import type { Draft } from "../engine/draft/draft";
import type { SheetOptions } from "../engine/sheet/setting";
import { preview } from "../engine/terms/preview";
import { useTask } from "../ui/use-task";
import { ConflictNotice } from "./conflict-notice";
import type { Session } from "./session";
import { tooLargeForFormulas } from "./size";
import { writePlan, type Answer } from "./write-plan";

export interface Writing {
  /** The sheet that will be written again, if any. */
  readonly sheet?: string;
  /** The study is prepared, and its size is known. */
  readonly isReady: boolean;
  /** Why the plan had better be values. */
  readonly tooLarge?: string;
  /** Resolves to what there is to tell, unless the user must first be asked. */
  write(
    draft: Draft,
    options: SheetOptions,
    answer?: Answer,
  ): Promise<{ intent: "success" | "warning"; text: string } | undefined>;
  /** The question about the user's own cells, while there is one. `retry` must write again with the answer. */
  question(retry: (answer: Answer) => void): ReactNode;
}

/** The last step of a wizard. `study` is undefined until it is prepared. */
export function useWriting(session: Session, study: Study | undefined): Writing {
  const [plan, setPlan] = useState(session.plan);
  const [asked, setAsked] = useState<{ study: Study; conflicts: readonly string[] }>();
  const sizing = useTask(
    useCallback(async (signal: AbortSignal) => study && tooLargeForFormulas(study, preview(signal)), [study]),
  );
  return {
    sheet: plan?.sheet,
    isReady: study !== undefined && sizing.state !== "running",
    tooLarge: sizing.state === "finished" ? sizing.result : undefined,
    async write(draft, options, answer) {
      if (!study) return undefined;
      setAsked(undefined);
      const outcome = await writePlan({ study, draft, options, replaces: plan, answer });
      if ("conflicts" in outcome) return void setAsked({ study, conflicts: outcome.conflicts });
      if (plan && answer !== "new sheet") setPlan(await session.rebase());
      return { intent: outcome.isWhole ? "success" : "warning", text: outcome.said };
    },
    question: (retry) =>
      asked &&
      asked.study === study && (
        <ConflictNotice
          conflicts={asked.conflicts}
          accept={() => retry(asked.conflicts)}
          copy={() => retry("new sheet")}
          cancel={() => setAsked(undefined)}
        />
      ),
  };
}
