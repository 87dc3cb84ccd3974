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
  /** What it draws, for an inserted sheet to draw again. A chart without this stays in the pane. */
  readonly data?: LineChart | BarChart;
  draw(canvas: Canvas): Plot.PlotOptions;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

interface Titled {
  readonly title: string;
  readonly caption: string;
}

export interface LineChart extends Titled {
  readonly x: Axis;
  readonly y: Axis;
  /** Points that are not finite leave a gap. */
  readonly series: readonly { readonly name: string; readonly points: readonly Point[] }[];
  /** Dashed lines across the chart, such as an agreed minimum. */
  readonly levels?: readonly { readonly y: number; readonly label: string }[];
  /** Dots, such as the optimum, in the colour of a series. The label stands above unless it is `below`. */
  readonly marked?: readonly (Point & { readonly label: string; readonly series?: number; readonly below?: boolean })[];
}

export interface Axis {
  readonly label: string;
  readonly percent?: boolean;
  readonly zero?: boolean;
  /** The values are Excel's serial numbers of dates. */
  readonly dates?: boolean;
}

export interface BarChart extends Titled {
  readonly value: Axis;
  /** From the top down. Labels may repeat. */
  readonly bars: readonly {
    readonly label: string;
    readonly value: number;
    /** The value as it is written beside the label. */
    readonly text: string;
    /** An index into `legend`. */
    readonly series?: number;
  }[];
  readonly legend?: readonly string[];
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
