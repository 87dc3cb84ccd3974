import { VehicleTruckProfileRegular } from "@fluentui/react-icons/svg/vehicle-truck-profile";
import type { Chart } from "../../ui/charts/chart";
import type { Analysis, Answer, FieldFigure, Offer, Row, Wizard } from "../../engine/description";
import { DURATION, NUMBER, SHARE, type Measure } from "../../engine/measures";
import { SALES_HISTORY, GAP, gapSentence, listed, savingIn, savingSentence } from "../../engine/shared-parts";
import { carrier, products, schedule } from "./inputs";
import { intervalsOf, loadsAgainstTariff, loadsOf, tariffOf } from "./loads";

const SHIPMENTS: Measure = { format: "number", time: "rate" };
const SHIPMENT_COUNT: FieldFigure = { name: "shipments_per_period", label: "Shipments", measure: SHIPMENTS };
const AVERAGE_LOAD: FieldFigure = { name: "shipment_volume", label: "Volume of the average load", measure: NUMBER };

const TRAVELS: Record<string, string> = {
  "part-filled truck": "takes a truck, which costs less than the rates even though it is not full",
  "full truck": "fills whole trucks",
};

/** For a part load. */
const PAYS = {
  "all-units": "pays one of the card's rates on the whole load",
  incremental: "pays the card's rates band by band",
  flat: "pays the card's flat prices",
};

const hasFreeInterval = ({ cells }: Answer) =>
  cells("intervals")
    .flat()
    .every((cell) => !cell);

/** "every week", "every 4 weeks". An interval of whole months is said in months. */
function every({ period, sayAs }: Answer, interval: number): string {
  if (interval === 1) return `every ${period}`;
  return `every ${Number.isInteger(interval) ? `${interval} ${period}s` : sayAs(interval, DURATION)}`;
}

function whatShipsWhen(answer: Answer): (string | false)[] {
  const shipped = answer.lines.filter(({ quantity }) => Number(quantity) > 0);
  const intervals = intervalsOf(shipped);
  if (intervals.length === 0) return ["Ship everything as often as you can: with this tariff, waiting does not pay."];
  if (intervals.length === 1) return [`Ship everything together, ${every(answer, intervals[0])}.`];
  const isPart = ({ share }: Row) => Number(share) < 1;
  const orders = intervals.map((interval) => {
    const names = shipped
      .filter((line) => line.interval === interval)
      .map((line) => (isPart(line) ? `${line.product} (${answer.sayAs(line.share, SHARE)})` : line.product));
    return `Ship ${listed(names, "products")} ${every(answer, interval)}.`;
  });
  const split = [...new Set(shipped.filter(isPart).map(({ product }) => product))];
  return [
    orders.join(" "),
    split.length > 0 && `Splitting ${listed(split, "products")} between intervals gives loads of a cheaper size.`,
  ];
}

function howLoadsTravel(answer: Answer): string | false {
  const loads = loadsOf(answer, answer.lines);
  if (loads.length === 0) return false;
  const [smallest, largest] = [loads[0], loads[loads.length - 1]].map(({ volume }) => answer.sayAs(volume, NUMBER));
  const size =
    smallest === largest ? `Each load has a volume of ${largest}` : `Loads have a volume of ${smallest} to ${largest}`;
  const { kind, truck } = tariffOf(answer);
  const capacity = truck?.capacity ?? Infinity;
  const mode = answer.say("mode");
  if (!mode)
    return `${size}. They do not all travel alike: each goes by truck or at the card's rates, whichever costs less.`;
  // The mode of a load that overflows a truck is that of the rest.
  const overflows = mode !== "full truck" && loads[loads.length - 1].volume > capacity;
  return `${size}. ${overflows ? "What is left after full trucks" : smallest === largest ? "It" : "Each"} ${TRAVELS[mode] ?? PAYS[kind]}.`;
}

/** A card of plain rates does not show whether they apply to the whole load, which changes every charge. */
function wholeLoadOffer(answer: Answer): Offer | undefined {
  const { kind, breaks } = tariffOf(answer);
  if (answer.cells("kind")[0][0] !== "" || kind !== "incremental" || breaks.length < 2) return undefined;
  return {
    text: "The card does not say how its rates apply, so each is charged only on the volume within its band. Many carriers charge the band's rate on the whole load.",
    button: "Charge the whole load",
    set: { kind: "all-units" },
  };
}

function plannedLoads(answer: Answer): Promise<Chart> {
  return loadsAgainstTariff(answer, answer.lines, "The loads against the tariff");
}

async function todaysLoads(answer: Answer): Promise<Chart> {
  const lines = await answer.ask("SINGLE_LINK_COST", ["interval", "line_volume"]);
  return loadsAgainstTariff(answer, lines, "Today's loads against the tariff");
}

const plan: Analysis = {
  name: "plan",
  title: "Plan",
  call: "SINGLE_LINK_OPTIMAL",
  figures: [
    { name: "common_interval", label: "Interval, if all products share one" },
    SHIPMENT_COUNT,
    AVERAGE_LOAD,
    { name: "mode", label: "Mode, if all loads travel alike" },
    GAP,
    "total_cost",
  ],
  parts: [
    { name: "freight_cost", label: "Freight" },
    { name: "holding_cost", label: "Stock at both ends" },
  ],
  lines: [
    "product",
    { name: "interval", label: "Every" },
    "quantity",
    { name: "share", label: "Share of demand" },
    { name: "line_volume", label: "Volume", measure: NUMBER },
  ],
  sentences: (answer) => [
    ...whatShipsWhen(answer),
    howLoadsTravel(answer),
    `Freight and stock cost ${answer.say("total_cost")}. ${gapSentence(answer, hasFreeInterval(answer) ? "common interval" : "schedule on these intervals")}`,
  ],
  offer: wholeLoadOffer,
  charts: [plannedLoads],
};

const today: Analysis = {
  name: "today",
  title: "Today's policy",
  call: "SINGLE_LINK_COST",
  args: { intervals: "products.Today's interval" },
  figures: [SHIPMENT_COUNT, AVERAGE_LOAD, { name: "total_cost", label: "Today's cost" }],
  parts: plan.parts,
  derived: [savingIn()],
  sentences: (answer) => [
    savingSentence(answer),
    answer.plan &&
      !hasFreeInterval(answer.plan) &&
      answer.number("saving") < -1e-4 * answer.number("total_cost") &&
      "Add today's intervals to those that the plan may choose from.",
    answer.plan &&
      hasFreeInterval(answer.plan) &&
      "The plan here ships everything together, at the best interval of any length.",
  ],
  charts: [todaysLoads],
};

export const freight: Wizard = {
  title: "Freight schedule",
  question: "How often should each product ship, given my carrier's rates?",
  icon: VehicleTruckProfileRegular,
  job: "Plan a network",
  period: { unit: "week", label: "Count intervals and costs by the" },
  sections: [
    { title: "What ships", inputs: [SALES_HISTORY, products] },
    { title: "What the carrier charges", inputs: carrier },
    { title: "When it can ship", inputs: schedule },
  ],
  plan,
  extras: [today],
  whatIf: { input: "fixedCharge", figure: "total_cost", quickRows: 1000 },
};
