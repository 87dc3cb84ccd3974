import { study } from "../../../taskpane/engine/answer/study";
import { withOwnHistory } from "../../../taskpane/engine/draft/choosing";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { tooLargeForFormulas } from "../../../taskpane/plans/size";
import { hub } from "../../../taskpane/wizards/hub";
import { ordering } from "../../../taskpane/wizards/ordering";
import { inNode, picked, weeklySales } from "../engine/support";

/** The sales have about this many megabytes, nearly all in a column of remarks, which keeps them quick to plan. */
async function reasonFor(wizard, megabytes: number) {
  const [headers, ...rows] = weeklySales(
    Array.from({ length: 200 }, (_, item) => `P${item}`),
    10,
    1,
  );
  const cells = [[...headers, "Remark"], ...rows.map((row) => [...row, "x".repeat(5000 * megabytes)])];
  const [draft, evaluate] = [withOwnHistory(wizard, exampleDraft(wizard), picked(cells)), inNode()];
  return tooLargeForFormulas(await study(wizard, draft, resolve(wizard, draft), false, evaluate), evaluate);
}

test.each([ordering, hub])(
  "$title offers values once a formula would pass nearly what the web takes",
  async (wizard) => {
    expect(await reasonFor(wizard, 1.5)).toBeUndefined();
    expect(await reasonFor(wizard, 4.5)).toMatch(/^A formula of this plan would pass about 4\.5 MB/);
  },
);
