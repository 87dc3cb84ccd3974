import { PuzzlePieceRegular } from "@fluentui/react-icons/svg/puzzle-piece";
import { operate } from "../../engine/terms/term";
import type { Analysis, FieldFigure, NumberInput, Wizard } from "../../engine/description";
import { MONEY, MONEY_PER_UNIT, SHARE, UNITS } from "../../engine/measures";
import { SALES_HISTORY } from "../../engine/shared-parts";
import {
  contractSentences,
  PARTIES,
  planSentences,
  profitByPartyAndMode,
  profitWithContract,
  todaySentences,
} from "./answers";

/** Money here is for the one season, not per period. */
const money = (name: string, label: string) => ({ name, label, measure: MONEY });

const QUANTITIES: FieldFigure[] = [
  { name: "key_qty", label: "Key parts ordered", isKey: true },
  { name: "matching_qty", label: "Matching parts started", isKey: true },
];
const SALES: FieldFigure[] = ["expected_sales", { name: "fill_rate", label: "Demand met" }];
const PROFITS = PARTIES.map(({ name, label }) => money(name, `${label}'s profit`));

const plan: Analysis = {
  name: "plan",
  title: "Plan",
  call: "DUAL_MODE_OPTIMAL",
  figures: [
    ...QUANTITIES,
    { name: "expected_good_parts", label: "Expected good parts" },
    ...SALES,
    ...PROFITS,
    { ...money("total_profit", "Total profit"), isKey: true },
  ],
  sentences: planSentences,
  charts: [profitByPartyAndMode],
};

const today: Analysis = {
  name: "today",
  title: "Today's quantities",
  call: "DUAL_MODE_PROFIT",
  inputs: [
    {
      kind: "number",
      name: "keyQty",
      label: "Key parts ordered today",
      help: "For the same season as the demand.",
      measure: UNITS,
      example: 400,
      synonyms: ["Key parts", "Key parts ordered", "Key quantity"],
    },
    {
      kind: "number",
      name: "matchingQty",
      label: "Matching parts started today",
      measure: UNITS,
      example: 500,
      synonyms: ["Matching parts", "Matching parts started", "Matching quantity"],
    },
  ],
  figures: [money("total_profit", "Today's total profit"), ...PROFITS, ...SALES],
  derived: [
    {
      name: "gain",
      label: "Gain with the plan",
      measure: MONEY,
      term: ({ figure, plan }) => operate(plan("total_profit"), "-", figure("total_profit")),
    },
  ],
  sentences: todaySentences,
};

const SUPPLIERS = ["Key", "Matching"].map((label) => ({ label: `${label} supplier`, name: label.toLowerCase() }));

const contract: Analysis = {
  name: "contract",
  title: "Advance payments",
  call: "DUAL_MODE_CONTRACT",
  inputs: SUPPLIERS.map(({ name, label }) => ({
    kind: "number",
    name: `${name}Share`,
    label: `${label}'s share to try`,
    help: "Its share of the total profit. Leave it empty to split the gain evenly.",
    measure: SHARE,
    optional: true,
  })),
  figures: [
    money("gain", "Gain over VMI"),
    ...SUPPLIERS.map(({ name }) => money(`${name}_payment`, `Advance to the ${name} supplier`)),
    ...QUANTITIES,
    ...SUPPLIERS.flatMap(({ name, label }) => [
      { name: `${name}_share`, label: `${label}'s share` },
      { name: `${name}_share_min`, label: `${label}'s least share` },
      { name: `${name}_share_max`, label: `${label}'s greatest share` },
    ]),
    ...PARTIES.flatMap(({ name, label }) => [
      money(name, `${label}'s profit`),
      money(`vmi_${name}`, `${label}'s profit under VMI`),
    ]),
    money("total_profit", "Total profit"),
  ],
  sentences: contractSentences,
  charts: [profitWithContract],
};

const perUnit = (input: Omit<NumberInput, "kind" | "measure">): NumberInput => ({
  kind: "number",
  measure: MONEY_PER_UNIT,
  ...input,
});

export const dualMode: Wizard = {
  title: "Uncertain yield",
  question: "How many parts should I order for a season, when some will come out bad?",
  icon: PuzzlePieceRegular,
  job: "Agree terms with a partner",
  itemList: true,
  sections: [
    {
      title: "The product: one key part and one matching part",
      inputs: [
        SALES_HISTORY,
        {
          kind: "distribution",
          name: "demand",
          forecast: "distribution",
          label: "Demand",
          help: "Products wanted in the whole season. With a sales history, the season is the periods that are forecast.",
          measure: UNITS,
          example: ["normal", 400, 60],
          needsSpread: true,
          synonyms: ["Season demand"],
        },
        perUnit({ name: "price", label: "Selling price", example: 25, synonyms: ["Sales price", "Unit price"] }),
        perUnit({
          name: "shortagePenalty",
          label: "Shortage penalty",
          help: "What each unit of unmet demand costs the assembler, on top of the lost sale.",
          example: 15,
          synonyms: ["Shortage cost", "Stockout cost"],
        }),
      ],
    },
    {
      title: "The key part: always good",
      inputs: [
        perUnit({ name: "keyPrice", label: "Key part's price", example: 6, synonyms: ["Key part price"] }),
        perUnit({ name: "keyCost", label: "Key part's cost to make", example: 4, synonyms: ["Key part cost"] }),
      ],
    },
    {
      title: "The matching part: some come out bad",
      inputs: [
        {
          kind: "distribution",
          name: "yieldRate",
          label: "Yield",
          help: "The share of a batch that comes out good, from 0% to 100%.",
          measure: SHARE,
          example: ["beta", 0.75, 0.12],
          needsSpread: true,
          synonyms: ["First pass yield", "FPY", "Good rate", "Pass rate"],
        },
        {
          kind: "choice",
          name: "mode",
          label: "Who decides how many to start",
          help: "Under vendor-managed inventory (VMI), the supplier is paid only for the parts that are used. If the assembler orders, it pays for every good part.",
          options: {
            vmi: "The supplier (VMI)",
            ordering: "The assembler (ordering)",
            centralized: "All three, as one firm",
          },
        },
        perUnit({
          name: "matchingPrice",
          label: "Matching part's price",
          example: 8,
          synonyms: ["Matching part price"],
        }),
        perUnit({
          name: "matchingCost",
          label: "Matching part's cost to make",
          example: 3,
          synonyms: ["Matching part cost"],
        }),
        perUnit({ name: "supplierPenalty", label: "Supplier's penalty", example: 4, synonyms: ["VMI penalty"] }),
      ],
    },
  ],
  plan,
  extras: [today, contract],
  whatIf: { input: "matchingCost", figure: "total_profit" },
};
