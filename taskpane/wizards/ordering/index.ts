import { CartRegular } from "@fluentui/react-icons/svg/cart";
import { lazy } from "react";
import type { Wizard } from "../../engine/description";
import { plan, replay } from "./answers";
import { FOR_LEAST_COST, sections } from "./inputs";

export const ordering: Wizard = {
  title: "What to order",
  question: "Which items should I order today, and how many, going by my sales?",
  job: "Order and stock",
  icon: CartRegular,
  period: { unit: "week" },
  itemList: true,
  sections,
  plan,
  view: lazy(async () => ({ default: (await import("./orders-view")).OrdersView })),
  extras: [replay],
  whatIf: { input: "fillRate", figure: "average_stock_value", values: [0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.98, 0.99] },
  ways: [{ when: FOR_LEAST_COST, plan }],
};
