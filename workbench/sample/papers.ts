/** A sheet for each of the papers' models. The figures are the papers' or made up. */
import { CENTS, SampleSheet, SHARE, TENTHS, WHOLE } from "./layout";

const hub = new SampleSheet(
  "Hub policy",
  "The min and max are agreed. How much should we dispatch, and when?",
  "One formula, in H10, plans every item. Change a blue number and the plan follows. Rates are per year.",
  [150, 72, 66, 70, 76, 58, 62, 80, 76, 92, 76, 90],
)
  .inputs("A4", [
    ["Cost of a dispatch", 20, CENTS],
    ["Penalty below min", 80, CENTS],
    ["Penalty above max", 10, CENTS],
    ["Lead time (years)", 0.02, "0.000"],
  ])
  .table("A9", 8, [
    {
      header: "Item",
      inputs: [
        "Drive motor",
        "Control board",
        "Gearbox",
        "Power supply",
        "Cable harness",
        "Pump housing",
        "Touch panel",
        "Fan unit",
      ],
    },
    { header: "Demand", format: WHOLE, inputs: [4000, 6500, 1800, 5200, 12000, 2400, 3100, 9000] },
    { header: "Setup cost", format: WHOLE, inputs: [720, 450, 900, 380, 150, 1100, 520, 260] },
    { header: "Hub holding", format: CENTS, inputs: [10, 8, 22, 6, 1.5, 14, 18, 2.5] },
    { header: "Supplier holding", format: CENTS, inputs: [5, 4.5, 12, 3, 0.8, 7, 10, 1.2] },
    { header: "Min", format: WHOLE, inputs: [80, 130, 40, 100, 250, 50, 60, 180] },
    { header: "Max", format: WHOLE, inputs: [240, 390, 110, 320, 750, 150, 190, 540] },
    { header: "Dispatch qty", format: WHOLE },
    { header: "Reorder point", format: WHOLE },
    { header: "Dispatches per batch", format: WHOLE },
    { header: "Total cost", format: WHOLE },
    { header: "Share below min", format: SHARE },
  ])
  .formula("H10", "=SUPPLY.HUB_MINMAX(B10:B17, B4, C10:C17, D10:D17, E10:E17, F10:F17, G10:G17, B5, B6, H9:L9, B7)")
  .chart("A19:L29", {
    type: "column",
    title: "Cost a year of the best plan",
    series: [{ name: "Total cost", x: "A10:A17", y: "K10:K17", color: "#2E8B57" }],
  });

const lotSize = new SampleSheet(
  "Joint lot size",
  "What do buyer and vendor save by agreeing on one lot size?",
  "Each row tries another mean delivery delay. Rates are per year.",
  [190, 80, 24, 96, 80, 80, 88, 88, 88, 80],
)
  .inputs("A4", [
    ["Demand", 1000, WHOLE],
    ["Production rate", 5000, WHOLE],
    ["Vendor's setup cost", 400, CENTS],
    ["Buyer's order cost", 25, CENTS],
    ["Vendor holding", 4, CENTS],
    ["Buyer holding", 5, CENTS],
    ["Backorder cost", 30, CENTS],
  ])
  .table("D4", 6, [
    { header: "Mean delay (years)", format: "0.00", inputs: [0.02, 0.04, 0.06, 0.08, 0.1, 0.12] },
    { header: "Order qty", format: WHOLE },
    { header: "Reorder point", format: WHOLE },
    { header: "Shipments", format: WHOLE },
    { header: "Total cost", format: WHOLE },
    { header: "Solo total cost", format: WHOLE },
    { header: "Saving", format: WHOLE },
  ])
  .formula("E5", "=SUPPLY.JELS_OPTIMAL(B4, B5, B6, B7, B8, B9, B10, D5:D10, E4:J4)")
  .chart("A12:J26", {
    type: "scatter",
    title: "Cost a year, together and alone",
    xTitle: "Mean delay (years)",
    series: [
      { name: "Together", x: "D5:D10", y: "H5:H10", color: "#2E8B57" },
      { name: "Alone", x: "D5:D10", y: "I5:I10", color: "#E97132" },
    ],
  });

const assembly = new SampleSheet(
  "Assemble to order",
  "How early should each part be ordered?",
  "An assembly waits for its last part. Rates are per week, and lead times are in weeks.",
  [170, 80, 150, 90, 90, 90],
)
  .inputs("A4", [
    ["Demand", 120, WHOLE],
    ["Cost of an order", 900, CENTS],
    ["Product holding", 1.2, CENTS],
    ["Backorder cost", 60, CENTS],
  ])
  .table("A9", 5, [
    { header: "Component", inputs: ["Frame", "Motor", "Battery", "Controller", "Wheel set"] },
    { header: "Holding", format: CENTS, inputs: [0.15, 0.3, 0.4, 0.12, 0.1] },
    {
      header: "Lead time",
      format: "General",
      inputs: ["gamma(3, 0.6)", "gamma(5, 1.2)", "gamma(6, 1.5)", "uniform(2, 5)", "normal(2, 0.3)"],
    },
    { header: "Reorder point", format: WHOLE },
    { header: "Order ahead", format: TENTHS },
    { header: "On time", format: SHARE },
  ])
  .formula("D10", "=SUPPLY.ATO_OPTIMAL(B4, B5, B6, B7, A9:C14, D9:F9)")
  .table("D16", 1, [
    { header: "Assembly qty", format: WHOLE },
    { header: "Exact cost", format: WHOLE },
    { header: "Service level", format: SHARE },
  ])
  .formula("D17", "=SUPPLY.ATO_OPTIMAL(B4, B5, B6, B7, A9:C14, D16:F16)")
  .chart("A19:F29", {
    type: "column",
    title: "Weeks between ordering and assembly",
    series: [{ name: "Order ahead", x: "A10:A14", y: "E10:E14", color: "#2E8B57" }],
  });

const INTERVALS = [1, 2, 3, 4, 5, 6, 8];
const freight = new SampleSheet(
  "Freight",
  "How often should we ship?",
  "Each row prices one interval for all products. Rates are per day, and volumes are in cubic metres.",
  [170, 80, 72, 72, 24, 80, 90, 90, 90, 90],
)
  .inputs("A4", [
    ["Rate a cubic metre", 14, CENTS],
    ["Charge a shipment", 120, CENTS],
    ["Truck capacity", 80, WHOLE],
    ["Cost of a full truck", 850, CENTS],
  ])
  .table("A9", 4, [
    { header: "Product", inputs: ["Dishwasher", "Oven", "Hob", "Cooker hood"] },
    { header: "Demand", format: WHOLE, inputs: [22, 18, 30, 15] },
    { header: "Volume", format: CENTS, inputs: [0.4, 0.35, 0.08, 0.15] },
    { header: "Holding", format: CENTS, inputs: [0.7, 0.9, 0.35, 0.3] },
  ])
  .table("F9", INTERVALS.length, [
    { header: "Interval (days)", format: WHOLE, inputs: INTERVALS },
    { header: "Shipment volume", format: TENTHS },
    { header: "Holding cost", format: WHOLE },
    { header: "Freight cost", format: WHOLE },
    { header: "Total cost", format: WHOLE },
  ])
  .chart("A18:J29", {
    type: "scatter",
    title: "Cost a day",
    xTitle: "Days between shipments",
    series: [{ name: "Total cost", x: "F10:F16", y: "J10:J16", color: "#2E8B57" }],
  });
INTERVALS.forEach((_, index) => {
  const tariff = "SUPPLY.TARIFF($B$4, $B$5, $B$6, $B$7)";
  freight.formula(`G${10 + index}`, `=SUPPLY.SINGLE_LINK_COST(F${10 + index}, $A$9:$D$13, ${tariff}, $G$9:$J$9)`);
});

const commitment = new SampleSheet(
  "Commitment",
  "How much should the buyer commit to each week?",
  "Committed units ship direct, at less cost, but pile up in a slow week. Rates are per week.",
  [190, 130, 24, 100, 90, 90, 90, 90],
)
  .inputs("A4", [
    ["Weekly demand", "normal(1000, 250)"],
    ["Direct cost a unit", 0.8, CENTS],
    ["Indirect cost a unit", 1, CENTS],
    ["Buyer holding", 0.12, CENTS],
    ["Regional holding", 0.1, CENTS],
    ["Central holding", 0.08, CENTS],
    ["Regional lead (weeks)", 3, WHOLE],
    ["Central lead (weeks)", 5, WHOLE],
    ["Service level", 0.98, SHARE],
  ])
  .table("D4", 8, [
    { header: "Commitment", format: WHOLE, inputs: [600, 700, 800, 850, 900, 925, 950, 975] },
    { header: "Supply cost", format: WHOLE },
    { header: "Surplus", format: WHOLE },
    { header: "Total cost", format: WHOLE },
    { header: "Saving", format: WHOLE },
  ])
  .formula("E5", "=SUPPLY.MPC_COST(D5:D12, B4, B5, B6, B7, B8, B9, B10, B11, B12, E4:H4)")
  .chart("A14:H27", {
    type: "scatter",
    title: "Cost a week for both sides together",
    xTitle: "Units committed a week",
    series: [{ name: "Total cost", x: "D5:D12", y: "G5:G12", color: "#2E8B57" }],
  });

export const PAPER_SHEETS = [hub, lotSize, assembly, freight, commitment];
