import { readDates } from "../../../functions/cells/dates";

// Excel's serial for 2012-08-07.
const AUGUST_7 = 41128;

test.each([
  ...[AUGUST_7, AUGUST_7 + 0.75, "41128", "2012-08-07", "2012/8/7", "20120807", "2012-08-07T23:10:00Z", "2012年8月7日"],
  ...["7-Aug-12", "07AUG2012", "7 August 2012", "Aug 7, 2012", "Tuesday, August 7th, 2012", "7. Aug. 2012"],
  ...["7 août 2012", "7 de agosto de 2012", "7-Aug-12 3:15 PM"],
  ...["2012-08-07 14:30 CEST", "2012-08-07T14:30:00.000+02:00", "2012-08-07 14:30:00 Europe/Berlin", "2012-08-07Z"],
  ...["Tue Aug 07 2012 14:30:00 GMT+0200 (Central European Summer Time)", "Tue Aug 7 14:30:00 PDT 2012"],
  ...["07-AUG-12 02.30.00.000000 PM", "2012-08-07-14.30.00", "20120807143000", "20120807T143000Z", 1120807],
  ...["Di, 7. August 2012", "mar. 7 août 2012 14h30", "martes, 7 de agosto de 2012", "2012-08-07 (Tue)", "7 Aug '12"],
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

test.each([
  [["12-08-07", "12-08-13", "12-08-28"], /year first/],
  [["12/08/07", "12/08/13", "12/08/28"], /year first/],
  [[120807, 120813, 120828], /year first/],
  [["070812", "130812", "280812"], /^$/],
  [[70812, 130812, 280812], /^$/],
  [["080712", "081312", "082812"], /^$/],
  [[7082012, 13082012, 28082012], /^$/],
  [["07-08-12", "13-08-12", "28-08-12"], /^$/],
])("the column %j shows where its year stands", (cells, note) => {
  const { serials, notes } = readDates(cells);
  expect(serials).toEqual([AUGUST_7, AUGUST_7 + 6, AUGUST_7 + 21]);
  expect(notes.join()).toMatch(note);
});

test("six digits that could have the year first or last are handed back", () => {
  expect(readDates([240115, 240215]).ambiguous).toBe("240115");
  expect(readDates([240115], "year-first").serials).toEqual([45306]);
});

test.each([
  "1970-01-01",
  25569,
  "1900-01-01",
  "30.12.1899",
  "9999-12-31",
  "2099-12-31",
  73050,
  "2049-12-31",
  "1/1/2000",
])("%j among dates of 2012 is a placeholder", (cell) => {
  const { serials, placeholders } = readDates([AUGUST_7, cell, "2012-12-31"]);
  expect([serials, [...placeholders]]).toEqual([[AUGUST_7, undefined, 41274], [1]]);
});

test("one odd cell does not overrule the order given, and a whole column does so with a note", () => {
  const odd = readDates(["7/8/2012", "8/8/2012", "8/28/2012"], "day-first");
  expect(odd).toMatchObject({
    serials: [AUGUST_7, AUGUST_7 + 1, AUGUST_7 + 21],
    notes: [expect.stringMatching(/"8\/28\/2012"/)],
  });
  const all = readDates(["8/7/2012", "8/27/2012", "8/28/2012"], "day-first");
  expect([all.serials[0], all.notes[0]]).toEqual([
    AUGUST_7,
    expect.stringMatching(/whole column was read month-first/),
  ]);
});

test("an order that only one of many dates shows gets a note", () => {
  const cells = [...Array.from({ length: 9 }, (_, day) => `${day + 1}/8/2012`), "8/28/2012"];
  expect(readDates(cells).notes).toEqual([expect.stringMatching(/^Only "8\/28\/2012"/)]);
});

test("dates that Excel converted with day and month swapped are swapped back", () => {
  const JULY_8 = AUGUST_7 - 30;
  const { serials, notes } = readDates([JULY_8, JULY_8 + 62, "13/08/2012", "20/08/2012", "28/08/2012"]);
  expect(serials).toEqual([0, 2, 6, 13, 21].map((days) => AUGUST_7 + days));
  expect(notes[0]).toMatch(/swapped back: 2012-07-08 is read as 2012-08-07/);
  expect(readDates([JULY_8, "13/08/2012"])).toMatchObject({
    serials: [JULY_8, AUGUST_7 + 6],
    notes: [expect.stringMatching(/may have/)],
  });
  expect(readDates([JULY_8, AUGUST_7 + 7, "13/08/2012", "20/08/2012", "28/08/2012"]).notes).toEqual([]);
});
