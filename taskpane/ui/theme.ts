import { createDarkTheme, createLightTheme, type BrandVariants, type Theme } from "@fluentui/react-components";
import { createContext, useSyncExternalStore } from "react";
import { isDarkTheme } from "../excel";

const EXCEL_GREEN: BrandVariants = {
  10: "#03160c",
  20: "#052514",
  30: "#06331b",
  40: "#094624",
  50: "#0a5229",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#2f9a5d",
  100: "#55b87f",
  110: "#6cc491",
  120: "#86d0a4",
  130: "#a0d8b9",
  140: "#b9e4cb",
  150: "#d2eede",
  160: "#e9f6ee",
};

export const LIGHT_THEME: Theme = createLightTheme(EXCEL_GREEN);
export const DARK_THEME: Theme = createDarkTheme(EXCEL_GREEN);

/** Whether the pane is dark, for what Fluent UI does not draw. */
export const DarkContext = createContext(false);

function subscribe(check: () => void): () => void {
  window.addEventListener("focus", check);
  return () => window.removeEventListener("focus", check);
}

/** Whether Office is dark. It sends no event on a change, so this asks again whenever the pane gets the focus. */
export function useOfficeIsDark(): boolean {
  return useSyncExternalStore(subscribe, isDarkTheme);
}
