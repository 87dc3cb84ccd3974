import { Combobox, Field, Option } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";

const MOST_OPTIONS = 50;

interface Props {
  label: string;
  names: readonly string[];
  /** An index into `names`. */
  chosen: number;
  choose(index: number): void;
}

/** One name out of a list that may have thousands, found by typing part of it. */
export function NameChoice({ label, names, chosen, choose }: Props): ReactElement {
  const [search, setSearch] = useState<string>();
  const [isOpen, setOpen] = useState(false);
  const matches = useMemo(() => {
    const wanted = (search ?? "").trim().toLowerCase();
    return [...names.keys()].filter((each) => names[each].toLowerCase().includes(wanted)).slice(0, MOST_OPTIONS);
  }, [names, search]);
  return (
    <Field
      label={{ children: label, weight: "semibold" }}
      hint={names.length > MOST_OPTIONS ? "Type to search the list." : undefined}
    >
      <Combobox
        freeform
        inlinePopup
        className="narrow"
        value={search ?? names[chosen] ?? ""}
        selectedOptions={[String(chosen)]}
        open={isOpen}
        onOpenChange={(_, { open }) => setOpen(open)}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => {
          setSearch(target.value);
          setOpen(true);
        }}
        onBlur={() => setSearch(undefined)}
        onOptionSelect={(_, { optionValue }) => {
          if (!optionValue) return;
          choose(Number(optionValue));
          setSearch(undefined);
        }}
      >
        {matches.map((each) => (
          <Option key={each} value={String(each)}>
            {names[each]}
          </Option>
        ))}
      </Combobox>
    </Field>
  );
}
