import { Button } from "@fluentui/react-components";
import { TableCursorRegular } from "@fluentui/react-icons/svg/table-cursor";
import type { ReactElement } from "react";
import { oneOf } from "../../../functions/cells";
import { Mistake } from "../../ui/mistake";
import { Notice } from "../../ui/notice";
import { withItemList, withoutItemList, type Picked } from "../draft/choosing";
import { ITEM_NAME, ITEMS } from "../draft/draft";
import { mistakeKey } from "../problem/problem";
import { itemRowsOf } from "../problem/resolve";
import { EntryField } from "./entry-field";
import { useForm, type Mistakes } from "./form-context";
import { SelectionDetails } from "./selection-details";
import { usePicker } from "./use-picker";

/** The choice between planning one item and planning the user's whole list. */
export function ItemListField({ mistakes }: { mistakes: Mistakes }): ReactElement {
  const { wizard, draft, problem, update } = useForm();
  const rows = itemRowsOf(draft);
  const take = (picked: Picked) => update((old) => withItemList(wizard, old, picked));
  const picker = usePicker("Select the item list in your sheet, with its headers", take);
  const shared = wizard.sections
    .flatMap(({ inputs }) => inputs)
    .filter(({ kind, name, optional }) => !optional && kind !== "choice" && !problem.inputs[name]?.forAll)
    .map(({ label }) => label);
  return (
    <div className="stack tight">
      <div className="row">
        <Button icon={<TableCursorRegular />} {...picker.button}>
          {rows ? "Select another" : "Plan a list of items"}
        </Button>
        {rows && (
          <Button appearance="subtle" onClick={() => update((old) => withoutItemList(wizard, old))}>
            Plan one item
          </Button>
        )}
      </div>
      {picker.panel}
      {rows && <SelectionDetails name={ITEMS} rows={rows} take={take} />}
      <Mistake text={mistakes[mistakeKey(ITEMS)]} />
      {rows && shared.length > 0 && (
        <Notice intent="info">
          There is no column for {oneOf(shared)}. Choose one below, or check the value that all items will get.
        </Notice>
      )}
      {rows && <EntryField entryKey={ITEM_NAME.name} input={ITEM_NAME} rows={rows} mistakes={mistakes} />}
    </div>
  );
}
