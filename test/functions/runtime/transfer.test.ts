import { toRange } from "../../../functions/cells/grid";
import { pack, unpack } from "../../../functions/runtime/transfer";

test("a long range travels in slices, and arrives whole", async () => {
  const range = Array.from({ length: 25_000 }, (_, row) => [row / 7, `Item "${row}"`, null]);
  const packed = await pack(range);
  expect(packed.length).toBeGreaterThan(2);
  expect(JSON.stringify(await unpack(packed))).toBe(JSON.stringify(range));
});

test.each([
  [1.5],
  ["text"],
  [null],
  [undefined],
  [[]],
  [[[]]],
  [[1, 2]],
  [[[NaN, -Infinity, undefined, true]]],
  [{ message: "bad" }],
])("%j is read the same after the journey", async (cells) =>
  expect(toRange(await unpack(await pack(cells)))).toEqual(toRange(cells)),
);

test("an error cell keeps its code", async () => {
  const cell = Object.assign(new Error(), { code: "#N/A" });
  expect(toRange(await unpack(await pack([[cell]])))).toEqual([[{ message: "#N/A" }]]);
});
