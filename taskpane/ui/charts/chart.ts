import type * as Plot from "@observablehq/plot";

/** Colours that read well on the pane's background, light or dark. Text and rules take `currentColor`. */
export interface Palette {
  /** For lines and bars, in order of use. */
  readonly series: readonly string[];
  readonly muted: string;
  readonly warning: string;
  readonly background: string;
}

export interface Canvas {
  /** Observable Plot, which is loaded when the first chart is drawn. */
  readonly Plot: typeof Plot;
  readonly palette: Palette;
  /** In pixels: from about 290. */
  readonly width: number;
}

export interface Chart {
  readonly title: string;
  /** What the chart shows, in a sentence. It stands below, and speaks for the chart to a screen reader. */
  readonly caption: string;
  /** Names for the colours of `palette.series`, in order. */
  readonly legend?: readonly string[];
  draw(canvas: Canvas): Plot.PlotOptions;
}

export const LIGHT: Palette = {
  series: ["#107c41", "#0f6cbd", "#bc4b09", "#8764b8", "#038387", "#986f0b"],
  muted: "#707070",
  warning: "#c50f1f",
  background: "#ffffff",
};

export const DARK: Palette = {
  series: ["#5ec48a", "#62abf5", "#f98845", "#c3a6f0", "#4fc3c7", "#e8c547"],
  muted: "#adadad",
  warning: "#f1707b",
  background: "#292929",
};
