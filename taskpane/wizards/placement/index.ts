import { FlowchartRegular } from "@fluentui/react-icons/svg/flowchart";
import type { Chart } from "../../ui/charts/chart";
import { barChart } from "../../ui/charts/common";
import { builtIn, given, operate } from "../../engine/terms/term";
import type { Analysis, Answer, Wizard } from "../../engine/description";
import {
  DURATION,
  MONEY_PER_PERIOD,
  SHARE,
  showValue,
  unitOf,
  UNITS,
  UNITS_PER_PERIOD,
  withUnit,
} from "../../engine/measures";
import { SALES_HISTORY, GAP, gapSentence, listed, savingIn, savingSentence } from "../../engine/shared-parts";
import { countIn } from "../../engine/time";
import { dearestStages, stocked, whereStockSits } from "./charts";
import { links, service, stages } from "./inputs";

const COMMITMENTS = "stages.Commitment saving";

function whereToHold({ lines, sayAs }: Answer): string[] {
  const held = stocked(lines);
  if (held.length === 0) return ["No stage needs safety stock."];
  const [some, all] = [held.length, lines.length].map((count) => count.toLocaleString("en-US"));
  const [{ stage, safety_stock, net_time }] = held;
  return [
    held.length === lines.length
      ? "Hold safety stock at every stage."
      : `Hold safety stock at ${some} of the ${all} stages: ${listed(
          held.map((line) => line.stage),
          "stages",
        )}.`,
    `The costliest is ${sayAs(safety_stock, UNITS)} at ${stage}, which covers swings in demand over ${sayAs(net_time, DURATION)}.`,
  ];
}

function whoCommits({ lines, say, sayAs, number }: Answer): string | false {
  const buyers = lines.filter(({ commitment }) => typeof commitment === "number");
  if (buyers.length === 0) return false;
  const amount = sayAs(
    buyers.reduce((sum, { commitment }) => sum + Number(commitment), 0),
    UNITS_PER_PERIOD,
  );
  const names = listed(
    buyers.map(({ stage }) => stage),
    "stages",
  );
  const saving = sayAs(number("baseline_cost") - number("total_cost"), MONEY_PER_PERIOD);
  return `Commit to buying ${amount}${buyers.length > 1 ? " in all" : ""} at ${names}. That saves ${saving} on the best plan without a commitment, which costs ${say("baseline_cost")}.`;
}

function whatItCosts(answer: Answer): string {
  const { period, say, sayAs, number } = answer;
  const total = number("total_cost");
  if (total < 0) return `The commitment saves ${sayAs(-total, MONEY_PER_PERIOD)} more than all the stock costs.`;
  const yearly =
    period !== "year" && period !== "period" && showValue(total * countIn(period, "year"), MONEY_PER_PERIOD);
  return `This costs ${say("total_cost")}${yearly ? `, or ${yearly} a year` : ""}.`;
}

const plan: Analysis = {
  name: "plan",
  title: "Plan",
  call: "SAFETY_STOCK_PLACEMENT",
  figures: [
    "total_cost",
    { name: "tier", label: "Tier that commits, if any", needs: COMMITMENTS },
    { name: "baseline_cost", label: "Cost without a commitment", needs: COMMITMENTS },
    GAP,
  ],
  parts: [
    { name: "safety_stock_cost", label: "Safety stock", needs: COMMITMENTS },
    { name: "surplus_cost", label: "Surplus from the commitment", needs: COMMITMENTS },
    { name: "commitment_saving", label: "Less the commitment's saving", needs: COMMITMENTS },
  ],
  lines: [
    "stage",
    "safety_stock",
    { name: "net_time", label: "Covers" },
    { name: "service_time", label: "Serves within" },
    "base_stock",
    { name: "stage_cost", label: "Cost" },
    { name: "commitment", measure: UNITS_PER_PERIOD, needs: COMMITMENTS },
  ],
  sentences: (answer) => [...whereToHold(answer), whoCommits(answer), `${whatItCosts(answer)} ${gapSentence(answer)}`],
  charts: [whereStockSits, dearestStages],
};

function policies({ plan: best, number, period }: Answer): Chart {
  const costs = {
    "The plan": best?.number("total_cost") ?? NaN,
    Today: number("today_cost"),
    "Stock only near customers": number("end_stock_cost"),
    "Stock at every stage": number("all_stock_cost"),
  };
  const bars = Object.entries(costs)
    .filter(([, value]) => !Number.isNaN(value))
    .map(([label, value]) => ({
      label,
      value,
      text: showValue(value, MONEY_PER_PERIOD),
      series: label === "The plan" ? 0 : 1,
    }));
  return barChart({
    title: "The plan against other policies",
    caption: `All give the same service. ${bars.map(({ label, text }) => `${label}: ${text}.`).join(" ")}`,
    value: { label: withUnit("Cost", unitOf(MONEY_PER_PERIOD, period)) },
    bars,
  });
}

function againstRules(answer: Answer): string {
  const { plan: best, number, say, sayAs } = answer;
  const cost = (name: string) => {
    const saved = 1 - (best?.number("total_cost") ?? NaN) / number(name);
    return saved >= 5e-4 && saved <= 1 ? `${say(name)} (the plan saves ${sayAs(saved, SHARE)})` : say(name);
  };
  return `Stock at every stage would cost ${cost("all_stock_cost")}, and stock only near customers ${cost("end_stock_cost")}.`;
}

const saving = savingIn("today_cost", "total_cost");

const today: Analysis = {
  name: "today",
  title: "Today's policy",
  call: "SAFETY_STOCK_PLACEMENT",
  figures: [
    { name: "today_cost", label: "Today's cost" },
    { name: "all_stock_cost", label: "With stock at every stage" },
    { name: "end_stock_cost", label: "With stock only near customers" },
  ],
  derived: [
    {
      ...saving,
      term: (from) => builtIn("IF", operate(from.figure("today_cost"), "=", given("")), given(""), saving.term(from)),
    },
  ],
  sentences: (answer) => [
    Number.isNaN(answer.number("today_cost"))
      ? 'To price today\'s policy, mark the stages that hold stock with "yes" in a column Stocked today.'
      : savingSentence(answer, "today_cost"),
    againstRules(answer),
  ],
  charts: [policies],
};

export const placement: Wizard = {
  title: "Safety stock",
  question: "Where in my network should I hold safety stock, and how much?",
  icon: FlowchartRegular,
  job: "Plan a network",
  period: { unit: "day", label: "Count times, costs and commitments by the" },
  sections: [
    { title: "The network", inputs: [SALES_HISTORY, stages, links] },
    { title: "The service", inputs: service },
  ],
  plan,
  extras: [today],
  whatIf: { input: "serviceLevel", figure: "total_cost", points: 9, quickRows: 150 },
};
