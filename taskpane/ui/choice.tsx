import { Select, type SelectProps } from "@fluentui/react-components";
import type { ReactElement } from "react";

type Props = Omit<SelectProps, "onChange" | "value"> & {
  /** Pairs of a value and its label. */
  options: readonly (readonly [string | number, string])[];
  value: string | number;
  choose(value: string): void;
};

/** A native drop-down list, which every keyboard and screen reader already knows. */
export function Choice({ options, choose, ...props }: Props): ReactElement {
  return (
    <Select {...props} onChange={(_, { value }) => choose(value)}>
      {options.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </Select>
  );
}
