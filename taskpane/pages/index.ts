import { BeakerRegular } from "@fluentui/react-icons/svg/beaker";
import { CheckmarkCircleRegular } from "@fluentui/react-icons/svg/checkmark-circle";
import { LightbulbRegular } from "@fluentui/react-icons/svg/lightbulb";
import { MathFormulaRegular } from "@fluentui/react-icons/svg/math-formula";
import { ShareRegular } from "@fluentui/react-icons/svg/share";
import { createElement, lazy, type ComponentType } from "react";
import { FunctionList } from "./function-list/function-list";
import type { Plan } from "../plans/store";
import { WIZARDS } from "../wizards";

/** A page that Home leads to. The pane draws its title and the way back. */
export interface Page {
  readonly title: string;
  /** A line about it, on Home. */
  readonly about: string;
  readonly icon: ComponentType;
  /** A wizard's group on Home. */
  readonly job?: string;
  /** Only a wizard has it: what it takes to open this page again after a reload. */
  readonly place?: Place;
  /** It may be made by React's `lazy`, to load on first need. */
  readonly content: ComponentType;
}

/** A wizard by its title, and the plan that it edits, if any. */
export interface Place {
  readonly wizard: string;
  readonly plan?: Pick<Plan, "id" | "sheet">;
}

const OpenWizard = lazy(async () => ({ default: (await import("../plans/open-wizard")).OpenWizard }));

export const WIZARD_PAGES: readonly Page[] = WIZARDS.map((wizard) => ({
  title: wizard.title,
  about: wizard.question,
  icon: wizard.icon,
  job: wizard.job,
  place: { wizard: wizard.title },
  content: () => createElement(OpenWizard, { wizard }),
}));

/** The wizard that made a plan, with that plan in it. */
export function editPage({ id, sheet, wizard }: Pick<Plan, "id" | "sheet" | "wizard">): Page {
  const place = { wizard: wizard.title, plan: { id, sheet } };
  const content = () => createElement(OpenWizard, { wizard, planId: id });
  return { title: `Edit ${sheet}`, about: wizard.question, icon: wizard.icon, place, content };
}

/** The pages other than the wizards, in the order of Home. */
export const TOOLS: readonly Page[] = [
  {
    title: "Explain this cell",
    about: "The plan behind the selected SUPPLY formula",
    icon: LightbulbRegular,
    content: lazy(async () => ({ default: (await import("./explain/explain-page")).ExplainPage })),
  },
  {
    title: "Functions",
    about: "Every SUPPLY formula, with an example",
    icon: MathFormulaRegular,
    content: FunctionList,
  },
  {
    title: "Check this workbook",
    about: "Find SUPPLY cells in error, and mend stuck ones",
    icon: CheckmarkCircleRegular,
    content: lazy(async () => ({ default: (await import("./check/check-page")).CheckPage })),
  },
  {
    title: "Share",
    about: "A copy for someone without the add-in",
    icon: ShareRegular,
    content: lazy(async () => ({ default: (await import("./share/share-page")).SharePage })),
  },
  {
    title: "Self-test",
    about: "Try the add-in in this Excel, with a report",
    icon: BeakerRegular,
    content: lazy(async () => ({ default: (await import("./self-test/self-test-page")).SelfTestPage })),
  },
];
