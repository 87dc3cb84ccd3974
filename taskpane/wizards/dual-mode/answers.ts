/** What the Uncertain yield wizard says and draws. */
import { toValue } from "../../../functions/cells/grid";
import { MODE, type Mode } from "../../../functions/families/dual-mode";
import type { Chart } from "../../ui/charts/chart";
import { barChart } from "../../ui/charts/common";
import type { Analysis, Answer } from "../../engine/description";
import { MONEY, SHARE } from "../../engine/measures";

type Sentences = ReturnType<Analysis["sentences"]>;

export const PARTIES = [
  { name: "assembler_profit", label: "Assembler" },
  { name: "key_supplier_profit", label: "Key supplier" },
  { name: "matching_supplier_profit", label: "Matching supplier" },
] as const;
const CHAIN = { name: "total_profit", label: "All three" } as const;

const MODES: Record<Mode, { readonly label: string; readonly phrase: string }> = {
  vmi: { label: "VMI", phrase: "under VMI" },
  ordering: { label: "Ordering", phrase: "if the assembler orders both parts" },
  centralized: { label: "One firm", phrase: "as one firm" },
};

/** A formula on the sheet may spell the mode in any way that the function takes, or leave it out. */
const modeOf = ({ cells }: Answer): Mode => MODE.read(toValue(cells("mode")[0][0]), "mode");

const counted = ({ number, sayAs }: Answer, figure: string) => sayAs(number(figure), { format: "quantity" });

/** "earn 500" or "lose 500". */
const earn = ({ sayAs }: Answer, profit: number) =>
  `${profit < -1e-8 ? "lose" : "earn"} ${sayAs(Math.abs(profit), MONEY)}`;

/** Whether a difference in profit is more than rounding. */
const matters = (difference: number, total: number) => Math.abs(difference) > 5e-5 * Math.abs(total) + 1e-8;

function byParty(answer: Answer): string {
  const [assembler, key, matching] = PARTIES.map(({ name }) => earn(answer, answer.number(name)));
  return `The assembler can expect to ${assembler}, the key supplier to ${key} and the matching supplier to ${matching}.`;
}

export function planSentences(answer: Answer): Sentences {
  const { say, number } = answer;
  const mode = modeOf(answer);
  const total = number("total_profit");
  if (number("matching_qty") === 0)
    return [
      `Nothing is made ${MODES[mode].phrase}.`,
      total < 0
        ? `No demand is met, so penalties are all that is paid: the three together ${earn(answer, total)}.`
        : "No demand is met, and the three together earn nothing.",
      mode !== "centralized" && PARTIES.some(({ name }) => number(name) !== 0) && byParty(answer),
    ];
  const order = `Order ${number("key_qty") > 0 ? counted(answer, "key_qty") : "no"} key parts`;
  const started = `${counted(answer, "matching_qty")} matching parts, of which about ${counted(answer, "expected_good_parts")} come out good`;
  return [
    mode === "vmi"
      ? `${order}. The matching supplier will choose to start ${started}.`
      : `${order}, and have the matching supplier start ${started}.`,
    `On average ${counted(answer, "expected_sales")} products are sold, which meets ${say("fill_rate")} of demand, and the three together ${earn(answer, total)}.`,
    mode !== "centralized" && byParty(answer),
  ];
}

export function todaySentences(answer: Answer): Sentences {
  const { number, sayAs, plan } = answer;
  const total = number("total_profit");
  const today = `With today's quantities the three together ${earn(answer, total)}.`;
  if (!plan) return [today];
  const gain = number("gain");
  const share = total > 0 ? ` (${sayAs(gain / total, SHARE)})` : "";
  const changes = PARTIES.flatMap(({ name, label }) => {
    const change = plan.number(name) - number(name);
    if (!matters(change, total)) return [];
    return `the ${label.toLowerCase()} ${change > 0 ? "gains" : "gives up"} ${sayAs(Math.abs(change), MONEY)}`;
  });
  let comparison = `The plan is ${sayAs(gain, MONEY)}${share} better.`;
  if (gain < 0)
    comparison = `That is ${sayAs(-gain, MONEY)} better than the plan, in which each party chooses for itself. It may not last without an agreement.`;
  if (!matters(gain, total)) comparison = "That is as good as the plan.";
  return [
    `${today} ${comparison}`,
    changes.length > 0 && `By moving to the plan, ${new Intl.ListFormat("en-GB").format(changes)}.`,
  ];
}

export function contractSentences(answer: Answer): Sentences {
  const { say, sayAs, number } = answer;
  const [total, gain] = [number("total_profit"), number("gain")];
  const outcome = `The three together then ${earn(answer, total)}, ${matters(gain, total) ? `which is ${say("gain")} better than` : "the same as"} under VMI.`;
  if (number("matching_qty") === 0)
    return [
      "Even as one firm the three would make nothing, so there is nothing to pay for in advance.",
      (number("key_payment") !== 0 || number("matching_payment") !== 0) &&
        `${outcome} The payments below only settle up between them: a negative one goes to the assembler.`,
    ];
  // No share is below 0, so the gain may not be enough to make good a party's loss under VMI.
  const isRefused = PARTIES.some(({ name }) => {
    const change = number(name) - number(`vmi_${name}`);
    return change < 0 && matters(change, total);
  });
  const deal = (supplier: "key" | "matching", task: string) => {
    const payment = number(`${supplier}_payment`);
    const parts = `${task} ${counted(answer, `${supplier}_qty`)} parts`;
    return payment < 0
      ? `The ${supplier} supplier agrees to ${parts}, and pays the assembler ${sayAs(-payment, MONEY)} towards the loss.`
      : `Pay the ${supplier} supplier ${sayAs(payment, MONEY)} in advance to ${parts}.`;
  };
  const room = (supplier: string) => `${say(`${supplier}_share_min`)} to ${say(`${supplier}_share_max`)}`;
  return [
    isRefused && "These payments leave a party worse off than VMI does, so it is unlikely to sign.",
    `${deal("key", "make")} ${deal("matching", "start")}`,
    `This replaces the part prices and the supplier's penalty. ${outcome}`,
    !isRefused &&
      matters(gain, total) &&
      !Number.isNaN(number("key_share")) &&
      `There is room to negotiate: ${room("key")} of the profit for the key supplier, and ${room("matching")} for the matching supplier. They cannot both have their most.`,
  ];
}

const isBlank = (bars: readonly { value: number }[]) => bars.every(({ value }) => value === 0);

export async function profitByPartyAndMode(answer: Answer): Promise<Chart | undefined> {
  const modes = Object.keys(MODES) as Mode[];
  const parties = [...PARTIES, CHAIN];
  const fields = parties.map(({ name }) => name);
  const rows = await answer.ask("DUAL_MODE_OPTIMAL", fields, { mode: modes });
  // One firm has no profit by party, and a mode in which parts are free may have no best quantity.
  const bars = parties.flatMap(({ name, label }) =>
    modes.flatMap((mode, series) => {
      const value = rows[series][name];
      if (typeof value !== "number") return [];
      return { label: `${label}: ${MODES[mode].label}`, value, text: answer.sayAs(value, MONEY), series };
    }),
  );
  if (isBlank(bars)) return undefined;
  const [vmi, ordering, oneFirm] = rows.map((row) => Number(row.total_profit));
  const preference = Number(rows[0].assembler_profit) - Number(rows[1].assembler_profit);
  const forgone = oneFirm - Math.max(vmi, ordering);
  const caption = [
    matters(preference, oneFirm) &&
      `The assembler does better ${preference > 0 ? "under VMI" : "by ordering both parts"}.`,
    matters(forgone, oneFirm) &&
      `As one firm, the three would do ${answer.sayAs(forgone, MONEY)} better than in either other mode.`,
    bars.some(({ value }) => value < 0) && "A bar to the left is a loss.",
  ];
  return barChart({
    title: "Profit by party and mode",
    caption: caption.filter(Boolean).join(" ") || "Each bar is the profit at that mode's own quantities.",
    value: { label: "Expected profit" },
    legend: modes.map((mode) => MODES[mode].label),
    bars,
  });
}

export function profitWithContract({ number, sayAs }: Answer): Chart | undefined {
  const bar = (label: string, figure: string, series: number) => ({
    label,
    series,
    value: number(figure),
    text: sayAs(number(figure), MONEY),
  });
  const bars = PARTIES.flatMap(({ name, label }) => [
    bar(`${label}: VMI`, `vmi_${name}`, 0),
    bar(`${label}: contract`, name, 3),
  ]);
  if (isBlank(bars)) return undefined;
  return barChart({
    title: "What each party earns",
    caption: "A party will sign if the contract leaves it no worse off than VMI does.",
    value: { label: "Expected profit" },
    bars,
  });
}
