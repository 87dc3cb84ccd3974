// The replay's row of `npm run bench`.
import { seededRandom } from "../support/random";
import type { Row } from "./rows";

function make(size) {
  const random = seededRandom(1);
  const means = Array.from({ length: size }, () => 2 * 250 ** random());
  const history = means.map((mean) => Array.from({ length: 104 }, () => Math.round(-mean * Math.log(random()))));
  const periodsOfDemand = (least, most) => means.map((mean) => [mean * (least + (most - least) * random())]);
  const leadTimes = means.map(() => [0.5 + 4 * random()]);
  const [points, quantities] = [periodsOfDemand(2, 6), periodsOfDemand(0.3, 6)];
  return {
    call: "REPLAY",
    args: [history, points, quantities, leadTimes, null, periodsOfDemand(0.5, 1), periodsOfDemand(3, 8)],
  };
}

export const REPLAY_ROWS: Row[] = [
  { title: "REPLAY, 10,000 items by 104 periods", size: 10_000, targetSeconds: 1, make },
];
