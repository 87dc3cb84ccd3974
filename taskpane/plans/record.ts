import type { Wizard } from "../engine/description";
import type { Layout } from "../engine/sheet/plan-sheet";
import type { SheetOptions } from "../engine/sheet/setting";
import type { Origin } from "../engine/terms/term";
import { beyond } from "./ends";
import type { fieldsOf } from "./fields";
import { VERSION, type End, type StoredPlan } from "./format";
import { extentOf, marksOf } from "./marks";
import { hashOfData } from "./read-plan";
import { wizardKey, type Anchor } from "./store";
import type { packDraft } from "./stored-draft";

interface Parts {
  readonly wizard: Wizard;
  readonly options: SheetOptions;
  readonly madeAt: Date;
  readonly packed: ReturnType<typeof packDraft>;
  readonly ends: End[];
  readonly layout: Layout;
  readonly fields: ReturnType<typeof fieldsOf>;
}

/** What is stored for a plan: its setting, and the cells that its hidden names point at. */
export function recordOf({ wizard, options, madeAt, packed, ends, layout, fields }: Parts): {
  stored: StoredPlan;
  anchors: Map<Anchor, Origin>;
} {
  const { withWhatIf, asValues, units } = options;
  const { main, lists, check, rowCheck } = layout;
  const sheet = main.name;
  const anchors = new Map<Anchor, Origin>([
    ["main", { sheet, area: extentOf(main) }],
    ["check", { sheet, area: check }],
    ["rows", { sheet, area: rowCheck }],
  ]);
  [...lists.values()].forEach((list, at) => anchors.set(`list${at}`, { sheet: list.name, area: extentOf(list) }));
  fields.forEach(({ area }, at) => anchors.set(`field${at}`, { sheet, area }));
  packed.ranges.forEach(({ origin }, at) => anchors.set(`range${at}`, origin));
  for (const { range, side } of ends) anchors.set(`${side}${range}`, beyond(packed.ranges[range].origin, side));
  const stored: StoredPlan = {
    version: VERSION,
    wizard: wizardKey(wizard),
    madeAt: madeAt.toISOString(),
    options: { withWhatIf, asValues, units },
    draft: packed.stored,
    fields: fields.map(({ field }) => field),
    ends,
    data: hashOfData(packed.ranges),
    main: marksOf(
      main,
      false,
      fields.map(({ area }) => area),
    ),
    lists: [...lists].map(([analysis, list]) => ({ analysis, ...marksOf(list, asValues) })),
  };
  return { stored, anchors };
}
