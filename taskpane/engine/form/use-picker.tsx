import { useRef, useState, type ReactElement, type RefObject } from "react";
import type { Picked } from "../draft/choosing";
import { RangePicker } from "./range-picker";

interface Picker {
  /** Props for the button that opens the picker, and that gets the focus back when it closes. */
  button: { ref: RefObject<HTMLButtonElement>; "aria-expanded": boolean; onClick(): void };
  panel: ReactElement | false;
}

export function usePicker(prompt: string, pick: (picked: Picked) => void, isTable = false): Picker {
  const [isOpen, setOpen] = useState(false);
  const ref = useRef<HTMLButtonElement>(null);
  const close = () => {
    setOpen(false);
    ref.current?.focus();
  };
  const take = (picked: Picked) => {
    pick(picked);
    close();
  };
  return {
    button: { ref, "aria-expanded": isOpen, onClick: () => setOpen(!isOpen) },
    panel: isOpen && <RangePicker prompt={prompt} isTable={isTable} pick={take} cancel={close} />,
  };
}
