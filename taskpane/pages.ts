import { MathFormulaRegular } from "@fluentui/react-icons/svg/math-formula";
import { ShareRegular } from "@fluentui/react-icons/svg/share";
import { lazy, type ComponentType } from "react";
import { FunctionList } from "./function-list/function-list";

/** A page that Home leads to. The pane draws its title and the way back. */
export interface Page {
  readonly title: string;
  /** A line under the title on Home. */
  readonly about: string;
  readonly icon: ComponentType;
  /** It may be made by React's `lazy`, to load on first need. */
  readonly content: ComponentType;
}

/** The pages other than the wizards, in the order of Home. */
export const TOOLS: readonly Page[] = [
  {
    title: "Functions",
    about: "Every SUPPLY formula, with an example",
    icon: MathFormulaRegular,
    content: FunctionList,
  },
  {
    title: "Share",
    about: "A copy for someone without the add-in",
    icon: ShareRegular,
    content: lazy(async () => ({ default: (await import("./share/share-page")).SharePage })),
  },
];
