import { getEventListeners } from "node:events";
import { Pool } from "../../../functions/runtime/pool";

/** A pool whose jobs are a number of milliseconds to wait, or "crash". */
function setUp() {
  const threads = [];
  const pool = new Pool(() => {
    const thread = {
      isAlive: true,
      jobs: [],
      stop: jest.fn(),
      async run(job) {
        thread.jobs.push(job);
        if (job !== "crash") return new Promise((resolve) => setTimeout(resolve, job, job));
        thread.isAlive = false;
        throw new Error("crashed");
      },
    };
    threads.push(thread);
    return thread;
  });
  const outcomes = [];
  const run = (job, signal?) =>
    pool.run(job, signal).then(
      (done) => outcomes.push(done),
      (error) => outcomes.push(error.name),
    );
  return { threads, outcomes, run };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("quick jobs share one thread, in order", async () => {
  const { threads, outcomes, run } = setUp();
  [3, 1, 2].forEach((job) => run(job));
  await jest.advanceTimersByTimeAsync(1000);
  expect(outcomes).toEqual([3, 1, 2]);
  expect(threads).toHaveLength(1);
});

test("long jobs do not hold up a quick one, and the threads are few", async () => {
  const { threads, outcomes, run } = setUp();
  [60_000, 60_000, 1, ...Array(10).fill(60_000)].forEach((job) => run(job));
  await jest.advanceTimersByTimeAsync(5000);
  expect(outcomes).toEqual([1]);
  expect(threads).toHaveLength(4);
});

test("cancelling a long job stops its thread, and a waiting one never starts", async () => {
  const { threads, outcomes, run } = setUp();
  const cancellation = new AbortController();
  [60_000, 50_000].forEach((job) => run(job, cancellation.signal));
  cancellation.abort();
  run(1);
  await jest.advanceTimersByTimeAsync(500);
  expect(outcomes).toEqual(["AbortError", "AbortError", 1]);
  expect(threads[0].stop).toHaveBeenCalledTimes(1);
  expect(threads.flatMap(({ jobs }) => jobs)).toEqual([60_000, 1]);
});

test("cancelling a job that is nearly done, or done, keeps its thread", async () => {
  const { threads, outcomes, run } = setUp();
  const cancellation = new AbortController();
  run(10, cancellation.signal);
  cancellation.abort();
  run(500);
  await jest.advanceTimersByTimeAsync(1000);
  expect(outcomes).toEqual(["AbortError", 500]);
  expect(threads[0].stop).not.toHaveBeenCalled();
});

test("after a crash, later jobs get a new thread", async () => {
  const { threads, outcomes, run } = setUp();
  ["crash", 1].forEach((job) => run(job));
  await jest.advanceTimersByTimeAsync(10);
  expect(outcomes).toEqual(["Error", 1]);
  expect(threads).toHaveLength(2);
});

test("a finished job leaves no listener on its signal, which would keep its arguments alive", async () => {
  const { outcomes, run } = setUp();
  const { signal } = new AbortController();
  [1, "crash"].forEach((job) => run(job, signal));
  await jest.advanceTimersByTimeAsync(1000);
  expect(outcomes).toEqual([1, "Error"]);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});
