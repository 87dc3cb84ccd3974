// FORECAST's fields, and their use in the agreements. Its accuracy is checked in test/models/ordering.
import { FORECAST, HUB_LIMITS, JELS_OPTIMAL, NEWSVENDOR } from "../../functions";
import { historyOf, madeUpSales } from "../models/ordering/catalogues";
import { expectClose, records } from "../support/cells";
import { sampler, seededRandom } from "../support/random";

const sum = (values) => values.reduce((total, value) => total + value, 0);

test("the mean, the sd, the distribution and the periods describe one forecast", () => {
  const history = historyOf(madeUpSales("retail", 12, 148));
  const periods = FORECAST(history, "periods", 6, 52);
  records(FORECAST(history, null, 6, 52)).forEach(({ mean, sd, distribution }, row) => {
    const [total, spread] = distribution.match(/[\d.]+/g).map(Number);
    expectClose(total, 6 * mean, 1e-5);
    expectClose(spread, Math.sqrt(6) * sd, 1e-5);
    expectClose(sum(periods[row]), 6 * mean);
    // The season peaks in the fourth of these weeks.
    expect(periods[row][3]).toBeGreaterThan(1.2 * (periods[row][0] as number));
    expect(NEWSVENDOR(distribution, 10, 1, "order_qty")[0][0]).toBeGreaterThan(total);
  });
});

test("mean and sd give the hub and the joint lot size the plans that the true demand does", () => {
  const draw = sampler("gamma(100,30)", seededRandom(5));
  const history = historyOf(Array.from({ length: 30 }, () => Array.from({ length: 104 }, draw)));
  const [means, sds] = ["mean", "sd"].map((field) => FORECAST(history, field, 3));
  const plans = [
    (mean, sd) => HUB_LIMITS(0.98, mean, sd, 3, 200, 1000, 0.5, 0.3, "reorder_point,dispatch_qty"),
    (mean, sd) => JELS_OPTIMAL(mean, 500, 400, 25, 0.1, 0.12, 3, 1, "reorder_point,order_qty", 2, null, sd),
  ];
  for (const planFor of plans) {
    const rows = planFor(means, sds);
    planFor(100, 30)[0].forEach((truth, at) => expectClose(sum(rows.map((row) => row[at])) / 30, truth, 0.03));
  }
});

test("a short history is called rough, and a bad cell spoils only its row", () => {
  const [short, bad] = records(
    FORECAST(
      historyOf([
        [4, 6, 5],
        [4, { message: "#N/A" }, 5],
      ]),
    ),
  );
  expect(short).toMatchObject({
    mean: expect.closeTo(5, 0),
    notes: "The forecast is rough: it rests on 3 periods of sales.",
  });
  expect(bad.mean.message).toBe(bad.notes);
});
