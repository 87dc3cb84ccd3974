// A made-up shop, for the examples of the ordering functions.

// prettier-ignore
export const EXAMPLE_HISTORY = [
  ["Item", ...Array.from({ length: 26 }, (_, week) => `W${week + 1}`)],
  ["Desk fan", 21, 18, 25, 19, 23, 17, 26, 22, 20, 28, 19, 24, 21, 16, 27, 23, 20, 25, 18, 22, 29, 21, 19, 24, 26, 20],
  ["Lamp", 8, 3, 12, 5, 0, 9, 14, 6, 2, 11, 7, 4, 15, 8, 3, 10, 6, 13, 1, 9, 7, 12, 5, 8, 4, 11],
  ["Heater", 0, 2, 0, 0, 1, 0, 3, 0, 0, 1, 2, 0, 0, 0, 1, 0, 2, 0, 0, 1, 0, 0, 3, 0, 1, 0],
  ["Cable", 44, 51, 38, 47, 55, 41, 49, 36, 52, 46, 43, 58, 40, 45, 50, 39, 48, 54, 42, 47, 37, 53, 46, 44, 51, 48],
];

export const EXAMPLE_ITEMS = [
  ["Item", "Lead time", "On hand", "On order", "Unit cost", "Pack", "Supplier", "Min", "Max"],
  ["Desk fan", 2, 38, 18, 14, 6, "Northwind", 90, 150],
  ["Lamp", 3, 9, 0, 22, 1, "Northwind", 25, 50],
  ["Heater", 4, 7, 0, 60, 1, "Contoso", 6, 12],
  ["Cable", 1, 420, 0, 2, 50, "Contoso", 200, 400],
];
