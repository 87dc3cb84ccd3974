import { Button } from "@fluentui/react-components";
import { TableCursorRegular } from "@fluentui/react-icons/svg/table-cursor";
import { useId, type ReactElement } from "react";
import { counted, oneOf } from "../../../functions/cells";
import { Mistake } from "../../ui/mistake";
import { Notice } from "../../ui/notice";
import type { Wizard } from "../description";
import { withItemList, withoutItemList, type Picked } from "../draft/choosing";
import { HISTORY, isSingle, ITEM_NAME, ITEMS } from "../draft/draft";
import { mistakeKey, type ProblemHistory } from "../problem/problem";
import { itemRowsOf } from "../problem/resolve-items";
import { listed } from "../shared-parts";
import { EntryField } from "./entry-field";
import { useForm, type Mistakes } from "./form-context";
import { SelectionDetails } from "./selection-details";
import { UnusedColumns } from "./unused-columns";
import { usePicker } from "./use-picker";

/** The names that only one of the list and the history has. */
function JoinNotice({ history: { missing, unlisted } }: { history: ProblemHistory }): ReactElement | null {
  if (missing.length === 0 && unlisted === 0) return null;
  return (
    <Notice intent={missing.length > 0 ? "warning" : "info"}>
      {missing.length > 0 && `The history has no sales for ${listed(missing, "items")}. `}
      {unlisted > 0 && `Sold, but not in this list, and so not planned: ${counted(unlisted, "item")}.`}
    </Notice>
  );
}

/** The first inputs that sales cannot give. */
function ownFigures({ sections }: Wizard): string {
  const asked = sections
    .flatMap(({ inputs }) => inputs)
    .filter((input) => input.kind === "number" && !input.optional && !input.forecast && !input.isShared);
  return new Intl.ListFormat("en-GB").format([...asked.slice(0, 2).map(({ label }) => `"${label}"`), "other inputs"]);
}

/** The user's item list. With a history, it says which items to plan, and its columns are joined by name. */
export function ItemListField({ mistakes }: { mistakes: Mistakes }): ReactElement {
  const { wizard, draft, problem, update } = useForm();
  const labelId = useId();
  const rows = itemRowsOf(draft);
  const hasHistory = draft.selections[HISTORY] !== undefined;
  const take = (picked: Picked) => update((old) => withItemList(wizard, old, picked));
  const picker = usePicker("Select the item list in your sheet, with its headers", take, true);
  const shared = wizard.sections
    .flatMap(({ inputs }) => inputs.filter(isSingle))
    .filter(({ kind, name, optional }) => !optional && kind !== "choice" && !problem.inputs[name]?.forAll)
    .map(({ label }) => label);
  return (
    <div role="group" aria-labelledby={labelId} data-input={ITEMS} className="stack tight">
      <span id={labelId} className="label">
        Item list
      </span>
      {hasHistory && !rows && (
        <p className="hint">Optional: your table of each item's {ownFigures(wizard)}, matched to the sales by name.</p>
      )}
      <div className="row">
        <Button icon={<TableCursorRegular />} {...picker.button}>
          {rows ? "Select another" : hasHistory ? "Add my item list" : "Plan a list of items"}
        </Button>
        {rows && (
          <Button appearance="subtle" onClick={() => update((old) => withoutItemList(wizard, old))}>
            {hasHistory ? "Remove" : "Plan one item"}
          </Button>
        )}
      </div>
      {picker.panel}
      {rows && <SelectionDetails name={ITEMS} rows={rows} take={take} />}
      <Mistake text={mistakes[mistakeKey(ITEMS)]} />
      {rows && problem.history && !mistakes[mistakeKey(ITEMS)] && <JoinNotice history={problem.history} />}
      {rows && !hasHistory && shared.length > 0 && (
        <Notice intent="info">
          There is no column for {oneOf(shared)}. Choose one below, or check the value that all items will get.
        </Notice>
      )}
      <UnusedColumns name={ITEMS} />
      {rows && <EntryField entryKey={ITEM_NAME.name} input={ITEM_NAME} rows={rows} mistakes={mistakes} />}
    </div>
  );
}
