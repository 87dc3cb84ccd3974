import { readDates } from "../../../functions/cells/dates";

// Excel's serial for 2012-08-07.
const AUGUST_7 = 41128;

test.each([
  ...[AUGUST_7, AUGUST_7 + 0.75, "41128", "2012-08-07", "2012/8/7", "20120807", "2012-08-07T23:10:00Z", "2012年8月7日"],
  ...["7-Aug-12", "07AUG2012", "7 August 2012", "Aug 7, 2012", "Tuesday, August 7th, 2012", "7. Aug. 2012"],
  ...["7 août 2012", "7 de agosto de 2012", "7-Aug-12 3:15 PM"],
])("%j is the 7th of August 2012", (cell) => {
  expect(readDates([cell]).serials).toEqual([AUGUST_7]);
});

test.each([
  "Date Not Captured",
  "N/A - From RDC",
  "See 7-Aug-12",
  "31/2/12",
  "13/13/12",
  "Aug 2012",
  "7 jui 2012",
  19,
  0,
  true,
  null,
])("%j is no date", (cell) =>
  expect(readDates([cell])).toMatchObject({ serials: [undefined], order: undefined, ambiguous: undefined }),
);

test("the column settles whether the day or the month comes first", () => {
  expect(readDates(["8/7/12", "8/28/12"])).toMatchObject({ serials: [AUGUST_7, AUGUST_7 + 21], order: "month-first" });
  expect(readDates(["7.8.2012", "28.8.2012"])).toMatchObject({
    serials: [AUGUST_7, AUGUST_7 + 21],
    order: "day-first",
  });
});

test("a date that nothing settles is handed back, and an answer settles it", () => {
  expect(readDates(["7/8/12", "8/8/12"])).toMatchObject({ serials: [undefined, AUGUST_7 + 1], ambiguous: "7/8/12" });
  expect(readDates(["7/8/12", "28/8/12", "8/28/12"]).ambiguous).toBe("7/8/12");
  expect(readDates(["7/8/12"], "day-first")).toMatchObject({
    serials: [AUGUST_7],
    order: "day-first",
    ambiguous: undefined,
  });
});
