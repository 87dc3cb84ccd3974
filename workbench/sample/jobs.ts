/** The sheets that start from the made-up shop's sales: what to order, and the terms of a supply hub. */
import { columnName } from "../../workbook/address";
import { CENTS, SampleSheet, SHARE, TENTHS, WHOLE, type Column } from "./layout";
import { ITEMS, WEEKS } from "./shop";

const ITEM: Column = { header: "Item", inputs: ITEMS.map(({ name }) => name) };
const LEAD_TIME: Column = { header: "Lead time", format: WHOLE, inputs: ITEMS.map(({ leadTime }) => leadTime) };
const WEEK_NUMBERS = Array.from({ length: WEEKS }, (_, week) => week + 1);
const SALES = `Sales!A4:${columnName(WEEKS)}${4 + ITEMS.length}`;

const sales = new SampleSheet(
  "Sales",
  "Units sold each week",
  "The first two sheets start from this history. Pick it in a wizard, too.",
  [130],
).table("A4", ITEMS.length, [
  ITEM,
  ...WEEK_NUMBERS.map((week) => ({
    header: `Week ${week}`,
    format: WHOLE,
    inputs: ITEMS.map((item) => item.sales[week - 1]),
  })),
]);

const REPLAY_FIELDS = "overall_fill_rate,average_stock_value,textbook_stock_value";
const orders = new SampleSheet(
  "What to order",
  "What should we order today?",
  "One formula, in H7, plans every item from the Sales sheet. Change a blue number and the plan follows. Times are in weeks.",
  [120, 84, 54, 60, 60, 60, 52, 76, 84, 170, 76, 76],
)
  .inputs("A4", [["Fill rate wanted", 0.95, SHARE]])
  .table("A6", ITEMS.length, [
    ITEM,
    { header: "Supplier", inputs: ITEMS.map(({ supplier }) => supplier) },
    LEAD_TIME,
    { header: "On hand", format: WHOLE, inputs: ITEMS.map(({ onHand }) => onHand) },
    { header: "On order", format: WHOLE, inputs: ITEMS.map(({ onOrder }) => onOrder) },
    { header: "Unit cost", format: CENTS, inputs: ITEMS.map(({ unitCost }) => unitCost) },
    { header: "Pack", format: WHOLE, inputs: ITEMS.map(({ pack }) => pack) },
    { header: "Order qty", format: WHOLE },
    { header: "Order value", format: WHOLE },
    { header: "Status", format: "General" },
    { header: "Forecast", format: TENTHS },
    { header: "Reorder point", format: WHOLE },
  ])
  .formula("H7", `=SUPPLY.ORDER_PLAN(${SALES}, A6:G18, H6:L6, B4)`)
  .table("H3", 1, [
    { header: "Replayed fill rate", format: SHARE },
    { header: "Average stock value", format: WHOLE },
    { header: "Stock value that the textbook rule needs", format: WHOLE },
  ])
  .formula("H4", `=SUPPLY.ORDER_REPLAY(${SALES}, A6:G18, "${REPLAY_FIELDS}", B4)`)
  .chart("A20:L28", {
    type: "column",
    title: "Value of today's orders",
    series: [{ name: "Order value", x: "A7:A18", y: "I7:I18", color: "#2E8B57" }],
  });

const weeklyHolding = (yearlyRate: number): number[] =>
  ITEMS.map(({ unitCost }) => Number(((unitCost * yearlyRate) / 52).toFixed(4)));

const hub = new SampleSheet(
  "Supply hub",
  "Which min and max should we agree for each item?",
  "FORECAST reads the Sales sheet, HUB_LIMITS finds the terms, and REPLAY tries them on the same sales. Rates are per week.",
  [140, 66, 72, 72, 66, 60, 66, 66, 76, 76, 76],
)
  .inputs("A4", [
    ["Fill rate wanted", 0.99, SHARE],
    ["Cost of a dispatch", 12, CENTS],
    ["Cost of a setup", 90, CENTS],
  ])
  .table("A8", ITEMS.length, [
    ITEM,
    LEAD_TIME,
    { header: "Hub holding", format: "0.000", inputs: weeklyHolding(0.3) },
    { header: "Supplier holding", format: "0.000", inputs: weeklyHolding(0.15) },
    { header: "Mean", format: TENTHS },
    { header: "SD", format: TENTHS },
    { header: "Min level", format: WHOLE },
    { header: "Max level", format: WHOLE },
    { header: "Dispatch qty", format: WHOLE },
    { header: "Reorder point", format: WHOLE },
    { header: "Replayed fill rate", format: SHARE },
  ])
  .formula("E9", `=SUPPLY.FORECAST(${SALES}, E8:F8)`)
  .formula("G9", "=SUPPLY.HUB_LIMITS(B4, E9:E20, F9:F20, B9:B20, B5, B6, C9:C20, D9:D20, G8:J8)")
  .formula("K9", `=SUPPLY.REPLAY(${SALES}, J9:J20, I9:I20, B9:B20, "fill_rate")`)
  .chart("A22:K33", {
    type: "scatter",
    title: "The first item's replayed stock, between its limits",
    xTitle: "Week",
    series: [
      { name: "Stock", x: replayedRow(4), y: replayedRow(5), color: "#2E8B57" },
      { name: "Min", x: "Replay!A8:A9", y: "Replay!B8:B9", color: "#E97132", line: "dashed" },
      { name: "Max", x: "Replay!A8:A9", y: "Replay!C8:C9", color: "#1F4E9E", line: "dashed" },
    ],
  });

function replayedRow(row: number): string {
  return `Replay!A${row}:${columnName(WEEKS - 1)}${row}`;
}

const firstItem = `Sales!B5:${columnName(WEEKS)}5`;
const replay = new SampleSheet("Replay", "Stock at the end of each week", "The Supply hub sheet draws these cells.", [])
  .table(
    "A4",
    1,
    WEEK_NUMBERS.map((week) => ({ header: week, format: WHOLE })),
  )
  .formula("A5", `=SUPPLY.REPLAY(${firstItem}, 'Supply hub'!J9, 'Supply hub'!I9, 'Supply hub'!B9, "stock")`)
  .table("A7", 2, [
    { header: "Week", format: WHOLE, inputs: [1, WEEKS] },
    { header: "Min", format: WHOLE, inputs: ["='Supply hub'!G9", "='Supply hub'!G9"] },
    { header: "Max", format: WHOLE, inputs: ["='Supply hub'!H9", "='Supply hub'!H9"] },
  ]);

export const JOB_SHEETS = [orders, hub, sales, replay];
