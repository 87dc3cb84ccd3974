// Made-up tables in the shapes in which business systems export them.
import { SAFETY_STOCK_PLACEMENT, TARIFF, SINGLE_LINK_COST } from "../../../../functions";

export const FIELDS = "total_cost,notes";
export const STAGES = [
  ["Stage", "Lead time", "Holding", "Demand", "Demand SD"],
  ["Bolt", 9, 0.2, "", ""],
  ["Plate", 14, 1.5, "", ""],
  ["Frame", 4, 6, "", ""],
  ["Cart", 3, 11, 40, 12],
];
export const LINES = [
  ["Frame", "Bolt", 8],
  ["Frame", "Plate", 2],
  ["Cart", "Frame", 3],
];
export const BOM = ["To", "From", "Units"];
export const place = (links: any = [BOM, ...LINES], stages: any = STAGES): any[] =>
  SAFETY_STOCK_PLACEMENT(stages, links, 0.95, FIELDS)[0];
export const withColumn = (table, at, ...cells) => table.map((row, index) => row.with(at, cells[index]));
export const [NETWORK_COST] = place();

export const HEADER = ["Product", "Demand", "Volume", "Holding"];
export const [FAN, LAMP, HEATER, KETTLE] = [
  ["Fan", 40, 0.5, 0.3],
  ["Lamp", 25, 0.2, 0.4],
  ["Heater", 10, 1.1, 0.9],
  ["Kettle", 17, 0.35, 0.25],
];
export const PRODUCTS = [FAN, LAMP, HEATER, KETTLE];
export const ship = (...rows): any[] => SINGLE_LINK_COST(2, rows, TARIFF(2, 60), FIELDS)[0];
export const [FREIGHT] = ship(HEADER, ...PRODUCTS);
