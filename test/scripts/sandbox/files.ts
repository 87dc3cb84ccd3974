// Two test files for sandbox.test.ts, which runs them in one process. Each calls this, and either may come first.
import { remember } from "../../../src/shared/remember";

export function declareTests() {
  const marked = remember as any;
  test("nothing but the solvers is left from the file before", () => {
    expect([typeof (globalThis as any).left, process.env.LEFT]).toEqual(["undefined", undefined]);
    expect([jest.isMockFunction(Math.random), "clock" in setTimeout]).toEqual([false, false]);
  });
  test("the solvers are fresh", () => expect(marked.isUsed).toBeUndefined());
  test("isolated solvers are fresh", () => {
    jest.isolateModules(() => expect(jest.requireActual("../../../src/shared/remember").remember).not.toBe(remember));
  });
  test("a solver throws", () => remember(1, () => JSON.parse("{"))(1));
  test("it never ends", () => new Promise(() => {}), 10);
  test("it leaves things behind", () => {
    Object.assign(globalThis, { left: true });
    process.env.LEFT = "yes";
    marked.isUsed = true;
    jest.spyOn(Math, "random");
    jest.useFakeTimers();
  });
}
