import { placeLabels } from "../../../taskpane/ui/charts/labels";

const line = [
  { x: 0, y: 0 },
  { x: 100, y: 1000 },
];
const placed = (more) =>
  placeLabels({ x: {}, y: {}, series: [{ name: "Stock", points: line }], ...more }, 230, 120).map(
    ({ text, anchor, dy }) => `${text} ${anchor} ${dy < 0 ? "above" : "below"}`,
  );

test("levels that lie close together are named at opposite ends", () => {
  const levels = (max: number) => [
    { y: 10, label: "Minimum" },
    { y: max, label: "Maximum" },
  ];
  expect(placed({ levels: levels(40) })).toEqual(["Minimum end above", "Maximum start above"]);
  expect(placed({ levels: levels(600) })).toEqual(["Minimum end above", "Maximum end above"]);
});

test("a dot's label avoids another's, and stays on the chart", () => {
  const marked = [
    { x: 50, y: 500, label: "Together" },
    { x: 52, y: 510, label: "Alone" },
    { x: 100, y: 1000, label: "Full truck" },
  ];
  expect(placed({ marked })).toEqual(["Together middle above", "Alone middle below", "Full truck end above"]);
});
