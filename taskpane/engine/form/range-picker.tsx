import { Button, Field, Input } from "@fluentui/react-components";
import { useEffect, useState, type KeyboardEvent, type ReactElement } from "react";
import { useAction } from "../../ui/use-action";
import { onSelectionChange, readRange, readRegion, readSelection, selectedAddress } from "../../excel";
import type { Picked } from "../draft/choosing";

interface Props {
  /** What to select, such as "Select the item list in your sheet, with its headers". */
  prompt: string;
  /** One cell then stands for the block of cells around it. */
  isTable?: boolean;
  pick(picked: Picked): void;
  cancel(): void;
}

/** Follows the selection in the sheet. An address, a name or a table can be typed instead. */
export function RangePicker({ prompt, isTable, pick, cancel }: Props): ReactElement {
  const [address, setAddress] = useState({ text: "", isTyped: false });
  const action = useAction();

  useEffect(() => {
    const follow = async (overTyped: boolean) => {
      // While a cell is being edited Excel has no address to give. "Use selection" then says so.
      const text = (await selectedAddress().catch(() => "")).replaceAll(/\$(?=[^!]*$)/g, "");
      setAddress((old) => (old.isTyped && !overTyped ? old : { text, isTyped: false }));
    };
    void follow(false);
    return onSelectionChange(() => void follow(true));
  }, []);

  const take = () =>
    action.run(async () => {
      const chosen = await (address.isTyped ? readRange(address.text) : readSelection());
      const isOneCell = chosen.area.rowCount * chosen.area.columnCount === 1;
      const { values, sheet, area } = isTable && isOneCell ? await readRegion(chosen) : chosen;
      pick({ cells: values, origin: { sheet, area } });
    });
  function onEnter(event: KeyboardEvent): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    take();
  }

  return (
    <div className="picker stack tight" onKeyDown={({ key }) => key === "Escape" && cancel()}>
      <Field
        label={prompt}
        hint={isTable ? "Any one of its cells will do." : undefined}
        validationMessage={action.failure}
      >
        <Input
          autoFocus
          value={address.text}
          onChange={(_, { value }) => setAddress({ text: value, isTyped: true })}
          onKeyDown={onEnter}
        />
      </Field>
      <div className="row">
        <Button size="small" appearance="primary" disabledFocusable={action.busy} onClick={take}>
          Use selection
        </Button>
        <Button size="small" onClick={cancel}>
          Cancel
        </Button>
        {action.busy && (
          <span className="hint" data-busy>
            Reading…
          </span>
        )}
      </div>
    </div>
  );
}
