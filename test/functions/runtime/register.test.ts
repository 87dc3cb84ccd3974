import { areCallsPending } from "../../../functions/runtime/activity";
import { callFunction } from "../../../functions/runtime/client";
import { registerFunctions } from "../../../functions/runtime/register";

jest.mock("virtual:function-ids", () => ({ FUNCTION_IDS: ["ANY"] }), { virtual: true });
jest.mock("../../../functions/runtime/client", () => ({ callFunction: jest.fn() }));

let associated;
class ExcelError {
  constructor(
    readonly code,
    readonly message,
  ) {}
}
(globalThis as any).CustomFunctions = {
  associate: (_, call) => (associated = call),
  Error: ExcelError,
  ErrorCode: { invalidValue: "#VALUE!" },
};

/** Calls a function whose result is rows of 1,000 bytes each, as they are sent. */
function call(where: "web" | "desktop", rows: number, invocation = {}) {
  jest.mocked(callFunction).mockResolvedValueOnce(Array(rows).fill(["é".repeat(497) + "e"]));
  registerFunctions(() => where === "web");
  return associated([[1]], invocation);
}

beforeAll(() => jest.useFakeTimers());
afterEach(() => jest.advanceTimersByTimeAsync(60_000));

test("only on the web is a result of more than 5 MB refused, with the number of rows that fit", async () => {
  expect(await call("desktop", 5001)).toHaveLength(5001);
  expect(await call("web", 5000)).toHaveLength(5000);
  const error = await call("web", 5001).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ExcelError);
  expect(error.message).toMatch(/^The result has 5,001 rows, .* 5,000 of them\. Ask for fewer fields/);
});

test("on the web, results that would not fit in one request are given at different times", async () => {
  const given: number[] = [];
  for (const rows of [3000, 1, 3001]) void call("web", rows).then(() => given.push(rows));
  await jest.advanceTimersByTimeAsync(4000);
  expect(given).toEqual([3000, 1]);
  await jest.advanceTimersByTimeAsync(2000);
  expect(given).toEqual([3000, 1, 3001]);
});

test("the invocation of a finished call, which Office.js keeps, no longer leads to the call", async () => {
  const invocation: any = {};
  await call("desktop", 1, invocation);
  invocation.onCanceled();
  expect(jest.mocked(callFunction).mock.lastCall![2]!.aborted).toBe(false);
});

test("a call is pending until its result has had time to reach its cell", async () => {
  expect(areCallsPending()).toBe(false);
  const answer = call("desktop", 1);
  expect(areCallsPending()).toBe(true);
  await answer;
  await jest.advanceTimersByTimeAsync(600);
  expect(areCallsPending()).toBe(true);
  await jest.advanceTimersByTimeAsync(600);
  expect(areCallsPending()).toBe(false);
});
