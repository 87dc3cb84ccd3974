import { BoxMultipleRegular } from "@fluentui/react-icons/svg/box-multiple";
import type { Wizard } from "../../engine/description";
import { limitsToAgree, penalty, replays, today, withinLimits } from "./answers";
import { FOR_FILL_RATE, sections } from "./inputs";

export const hub: Wizard = {
  title: "Supply hub",
  question: "Which min and max should we agree for a hub, and how do I keep it between them?",
  icon: BoxMultipleRegular,
  job: "Agree terms with a partner",
  period: { unit: "year" },
  itemList: true,
  sections,
  plan: withinLimits,
  extras: [...replays, today, penalty],
  whatIf: { input: "minLevel", figure: "total_cost" },
  ways: [{ when: FOR_FILL_RATE, plan: limitsToAgree, whatIf: { input: "fillRate", figure: "average_stock" } }],
};
