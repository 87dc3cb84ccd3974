// How the workbench calls custom functions, shown with the probe add-in.
import type { Workbench } from "../support";
import { useProbe } from "../support/probe";

const open = useProbe();
let bench: Workbench;
let sheets = 0;
beforeAll(async () => void (bench = await open()));
beforeEach(async () => {
  await bench.addSheet(`Test ${++sheets}`);
  await bench.pane.evaluate(() => void (window as any).held.splice(0));
});

async function enter(cells: Record<string, any>) {
  for (const [address, entry] of Object.entries(cells)) await bench.set(address, entry);
  await bench.calm();
}
const column = async (address) => (await bench.values(address)).flat();
const whenHeld = (value) => bench.pane.waitForFunction((value) => (window as any).held.at(-1)?.value === value, value);
const held = () => bench.pane.evaluate(() => (window as any).held.map(({ value, cancelled }) => [value, cancelled]));
const release = (index) => bench.pane.evaluate((index) => (window as any).held.at(index).release(), index);

describe("arguments", () => {
  test("each is a grid, and one that is left out is null", async () => {
    await enter({ A1: [[1, "'007", true]], A2: '=SUPPLY.SHOW(A1:C1,,"5")', A3: '=supply.show({1,2;3,4},"a""b")' });
    expect(JSON.parse(String(await bench.value("A2")))).toEqual([[[1, "007", true]], null, [["5"]]]);
    expect(JSON.parse(String(await bench.value("A3")))).toEqual([
      [
        [1, 2],
        [3, 4],
      ],
      [['a"b']],
      null,
    ]);
  });

  test("a blank is 0 or null, as the switch says", async () => {
    await enter({ A1: 1, C1: "=SUPPLY.SHOW(A1:B1, B1)" });
    expect(await bench.value("C1")).toBe("[[[1,0]],[[0]],null]");
    await bench.setSwitch("blanks", "null");
    await bench.calm();
    expect(await bench.value("C1")).toBe("[[[1,null]],[[null]],null]");
    expect(bench.page.url()).toContain("blanks=null");
    await bench.setSwitch("blanks", "zero");
  });

  test("an error is passed in, and text that looks like one stays text", async () => {
    await enter({ A1: [["=1/0", "'#N/A"]], C1: "=SUPPLY.SHOW(A1:B1, NA())" });
    expect(await bench.value("C1")).toBe('[[["error #DIV/0!","#N/A"]],[["error #N/A"]],null]');
  });

  test("the wrong number of them is an error that says so", async () => {
    await enter({ A1: "=SUPPLY.ECHO(1, 2)" });
    expect(await bench.message("A1")).toBe("ECHO takes at most 1 arguments, but has 2.");
  });
});

describe("results", () => {
  test("a spill grows, shrinks, is blocked and is freed, and its readers follow", async () => {
    await enter({ A1: 3, B1: "=SUPPLY.COUNT_TO(A1)", C1: "=SUM(B1:B9)", D1: "=ROWS(B1#)" });
    const state = async () => [await column("B1:B4"), ...(await column("C1:D1"))];
    expect(await state()).toEqual([[1, 2, 3, null], 6, 3]);
    await enter({ A1: 1 });
    expect(await state()).toEqual([[1, null, null, null], 1, 1]);
    await enter({ A1: 4 });
    expect(await state()).toEqual([[1, 2, 3, 4], 10, 4]);
    await enter({ B3: "in the way" });
    expect(await column("B1:B4")).toEqual(["#SPILL!", null, "in the way", null]);
    await enter({ B3: null });
    expect(await state()).toEqual([[1, 2, 3, 4], 10, 4]);
    await enter({ B1: null });
    expect(await state()).toEqual([[null, null, null, null], 0, "#REF!"]);
  });

  test("a formula may be a whole spill and no more, and an array's texts may hold commas", async () => {
    await enter({ A1: '={"Bolt, M8";"a; ""b""";3}', B1: "=A1#" });
    expect(await column("B1#")).toEqual(["Bolt, M8", 'a; "b"', 3]);
  });

  test("a change runs down a chain of nested calls and spills, whatever their order on the sheet", async () => {
    await enter({
      A1: "=SUPPLY.ECHO(B2)",
      B1: "=C2:C3*1",
      C1: "=D2:D4*1",
      D1: "=SUPPLY.ECHO(SUPPLY.COUNT_TO(5)*E1)",
      E1: 1,
    });
    expect(await bench.value("A1")).toBe(4);
    await enter({ E1: 10 });
    expect(await bench.value("A1")).toBe(40);
  });

  test("after any edits, calculating the whole workbook changes no result", async () => {
    await enter({
      A1: [[3], [2], [5], [1]],
      B1: [["=SUPPLY.COUNT_TO(A1)", "=B1#*A2", "=SUPPLY.ECHO(C1:C5)", "=FILTER(D1#,D1#>A3,0)", "=SUM(E1#)+ROWS(B1#)"]],
      G1: [["=SEQUENCE(1,A4)", null, "=SUPPLY.ECHO(Second_kept)", '=IF(A2>2,SUPPLY.ECHO(F1),INDIRECT("C2"))']],
      G3: [["=SEQUENCE(A2)", "=SUM(OFFSET(G3,1,0,3))", "=SUM(G:G)"]],
      F5: "=SUPPLY.ECHO(B1:C1)",
    });
    await bench.defineName("Second_kept", `='Test ${sheets}'!$E$2`);
    await bench.calm();
    expect(await column("C1:J1")).toEqual([2, 2, 6, 9, 1, null, 0, 4]);
    const edits = { A1: 5, A2: 3, B4: "x", A4: 3, A3: 1, C1: "=B1#+A3", I1: null };
    const more = [
      ["B4", null],
      ["A2", 1],
      ["A1", 1],
      ["A4", 2],
      ["I1", "=SUPPLY.ECHO(Second_kept)"],
      ["A1", 4],
      ["A3", 0],
      ["B1", 7],
    ];
    for (const [address, entry] of [...Object.entries(edits), ...more]) {
      await enter({ [address]: entry });
      const cells = await bench.values("A1:J8");
      await bench.page.evaluate(() => (window as any).workbench.calculate());
      await bench.calm();
      expect({ address, entry, cells }).toEqual({ address, entry, cells: await bench.values("A1:J8") });
    }
    await enter({ A1: Array(5).fill(Array(10).fill(null)) });
  });

  test("an edit calls no function that does not depend on it", async () => {
    await enter({ A1: [[1, "=SUPPLY.ECHO(A1)", 2, "=SUPPLY.ECHO(C1)"]] });
    const { sent } = await bench.callCounts();
    await enter({ A1: 3 });
    expect([await column("A1:D1"), (await bench.callCounts()).sent]).toEqual([[3, 3, 2, 2], sent + 1]);
  });

  test("a formula follows a table that grows, and one that inserted rows and columns have moved", async () => {
    await enter({
      B2: [
        ["Item", "Qty"],
        ["a", 1],
        ["b", 2],
      ],
    });
    await bench.defineTable("Stock", "B2:C4");
    await enter({ A1: "=SUPPLY.ECHO(SUM(Stock[Qty]))" });
    await enter({ B5: [["c", 4]] });
    expect(await bench.value("A1")).toBe(7);
    await bench.page.evaluate(() => {
      const { view } = (window as any).workbench.parts.grid.activeSheet;
      view.insertRowsBefore(1, 2).insertColumnsBefore(2, 1);
    });
    await enter({ D5: 8 });
    expect(await bench.value("A1")).toBe(14);
  });

  test("a formula keeps the quotes in its texts when its references move", async () => {
    const formulaOf = (cell) => `=${cell}&"a ""b"""&""`;
    await enter({ A1: formulaOf("B5"), B5: 7 });
    await bench.insert("rows", "A3");
    await bench.insert("columns", "B1");
    await bench.calm();
    expect([await bench.formula("A1"), await bench.value("A1")]).toEqual([formulaOf("C6"), '7a "b"']);
  });

  test("a result longer than the sheet makes it grow", async () => {
    await enter({ A9990: "=SUPPLY.COUNT_TO(50)" });
    expect(await bench.value("A10039")).toBe(50);
    await enter({ B9990: "=SEQUENCE(1500)" });
    expect(await bench.value("B11489")).toBe(1500);
  });

  test("SORT puts empty text after numbers, and errors last", async () => {
    await enter({
      A1: [
        ['=""', "a"],
        ["=1/0", "b"],
        [2, "c"],
        [-1, "d"],
      ],
      D1: "=SORT(SUPPLY.ECHO(A1:B4),1)",
    });
    expect(await column("E1:E4")).toEqual(["d", "c", "a", "b"]);
  });

  test("MATCH finds the first key for each of many values, in any case and with wildcards", async () => {
    await enter({
      A1: [
        ["nut", "Bolt"],
        ["BOLT", "Nut"],
        ["Gear", "NUT"],
        ["b*t", 7],
        [7, "x"],
      ],
      D1: '=IFERROR(MATCH(A1:A5,B1:B5,0),"none")',
    });
    expect(await column("D1:D5")).toEqual([2, 1, "none", 1, 4]);
  });

  test("text stays text", async () => {
    await enter({ A1: [["'=1+1", "'00123", "'TRUE", '"a"']], A2: "=SUPPLY.ECHO(A1:D1)", A3: "=SUPPLY.ECHO(B1)" });
    expect([...(await column("A2#")), await bench.value("A3")]).toEqual(["=1+1", "00123", "TRUE", '"a"', "00123"]);
  });

  test("only #VALUE! and #N/A from a CustomFunctions.Error carry a message", async () => {
    const ways = [" #VALUE!", " #N/A", " #NUM!", "raw", "ragged"];
    await enter({ A1: ways.map((how) => [`=SUPPLY.FAIL("${how}")`]) });
    expect(await column("A1:A5")).toEqual(["#VALUE!", "#N/A", "#NUM!", "#VALUE!", "#VALUE!"]);
    const messages = await Promise.all(ways.map((_, row) => bench.message(`A${row + 1}`)));
    expect(messages).toEqual(["Mend this.", "Mend this.", "", "", ""]);
  });

  test("an error in one cell of a spill shows its message when selected or pointed at, and NaN shows as 0", async () => {
    await enter({ A1: '=SUPPLY.FAIL("one cell")' });
    expect(await column("A1#")).toEqual([1, "#VALUE!", 0]);
    await bench.select("A2");
    await bench.page.getByText("A2: #VALUE! Mend this.").waitFor();
    await bench.page.locator("#grid canvas[id^=univer-sheet-main]").hover({ position: { x: 70, y: 50 } });
    await bench.page.getByText("Mend this.", { exact: true }).waitFor();
  });

  test("a volatile argument does not keep a call going for ever", async () => {
    await enter({ A1: "=RAND()", B1: "=SUPPLY.ECHO(A1)" });
    expect(await bench.value("B1")).toBeCloseTo(Number(await bench.value("A1")), 12);
    await enter({ A1: null });
  });
});

describe("waiting", () => {
  test("a cell and its readers are busy until the answer comes, and no reader is called before", async () => {
    await bench.set("A1", [["=SUPPLY.HOLD(7)", "=A1+1", "=SUPPLY.HOLD(B1)"]]);
    await whenHeld(7);
    expect(await column("A1:C1")).toEqual(["#BUSY!", "#BUSY!", "#BUSY!"]);
    await release(0);
    await whenHeld(8);
    await release(1);
    await bench.calm();
    expect([await column("A1:C1"), (await held()).length]).toEqual([[7, 8, 8], 2]);
  });

  test("a superseded call is cancelled, and its late answer is not shown", async () => {
    await bench.set("A1", [[1, "=SUPPLY.HOLD(A1)"]]);
    await whenHeld(1);
    await bench.set("A1", 2);
    await whenHeld(2);
    expect(await held()).toEqual([
      [1, true],
      [2, false],
    ]);
    await release(1);
    await bench.calm();
    await release(0);
    await enter({ C1: "=SUPPLY.ECHO(0)" });
    expect(await bench.value("B1")).toBe(2);
  });

  test("deleting a formula cancels its call", async () => {
    await bench.set("A1", "=SUPPLY.HOLD(3)");
    await whenHeld(3);
    await enter({ A1: null });
    expect(await held()).toEqual([[3, true]]);
  });

  test("a call that is under way when the add-in reloads is made again", async () => {
    await bench.set("A1", "=SUPPLY.HOLD(4)");
    await whenHeld(4);
    await Promise.all([bench.pane.waitForNavigation(), bench.setSwitch("dark", true)]);
    await bench.pane.waitForFunction(() => (window as any).held?.length === 1);
    await release(0);
    await bench.calm();
    expect(await bench.value("A1")).toBe(4);
  });
});

test("Enter enters a formula even while functions are being suggested", async () => {
  await bench.set("C1", 5);
  await bench.startTyping("A1", "=1+C");
  await bench.page.getByText("OUPDAYBS").waitFor();
  await bench.page.keyboard.type("1\n");
  await bench.page.waitForFunction(() => (window as any).workbench.read("A1", "value")[0][0] === 6);
  expect(await bench.formula("A1")).toBe("=1+C1");
});

test("pasted text fills cells, and formulas follow", async () => {
  await enter({ E1: "=SUPPLY.ECHO(B1:B2)" });
  await bench.paste("A1", "Bolt\t4\nNut\t1,200\n");
  await bench.calm();
  expect(await bench.values("A1:B2")).toEqual([
    ["Bolt", 4],
    ["Nut", 1200],
  ]);
  expect(await column("E1#")).toEqual([4, 1200]);
});

describe("what the host does not implement", () => {
  test.each([
    ["Range.insert", "sheet.getRange('A1').insert('Down')"],
    ["Range.top", "sheet.getRange('A1').load('top')"],
    ["Worksheet.tabColor", "sheet.tabColor = '#FF0000'"],
    ["Worksheet.comments", "sheet.comments.load('items/content')"],
  ])("%s is refused, and reported on the page", async (member, statement) => {
    const batch = `(context) => { const sheet = context.workbook.worksheets.getActiveWorksheet(); ${statement}; return context.sync(); }`;
    const refusal = `The workbench does not implement ${member}.`;
    expect(await bench.pane.evaluate(`Excel.run(${batch}).catch((error) => error.message)`)).toBe(refusal);
    expect(bench.problems.splice(0)).toEqual([expect.stringContaining(refusal)]);
  });

  test("nothing above ExcelApi 1.12 is claimed", async () => {
    const supports = (version) =>
      bench.pane.evaluate(`Office.context.requirements.isSetSupported("ExcelApi", "${version}")`);
    expect([await supports("1.12"), await supports("1.13")]).toEqual([true, false]);
  });
});
