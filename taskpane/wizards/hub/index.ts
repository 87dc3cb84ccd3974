import { BoxMultipleRegular } from "@fluentui/react-icons/svg/box-multiple";
import type { Wizard } from "../../engine/description";
import { limitsAtInterval, limitsAtLeastCost, penalty, replays, today, withinLimits } from "./answers";
import { BY_COST, BY_INTERVAL, sections } from "./inputs";

const STOCK_AGAINST_FILL_RATE = { input: "fillRate", figure: "average_stock" };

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
  ways: [
    { when: BY_INTERVAL, plan: limitsAtInterval, whatIf: STOCK_AGAINST_FILL_RATE },
    { when: BY_COST, plan: limitsAtLeastCost, whatIf: STOCK_AGAINST_FILL_RATE },
  ],
};
