import { useContext, useEffect, useRef, useState, type ReactElement } from "react";
import { Notice } from "../notice";
import { messageOf } from "../use-task";
import { DarkContext } from "../theme";
import { DARK, LIGHT, type Chart } from "./chart";

const FRAME = { height: 210, marginTop: 22, marginRight: 16, marginBottom: 36, marginLeft: 48 };

/** It need not be titled where what stands above says what it shows. */
export function ChartView({ chart, isTitled = true }: { chart: Chart; isTitled?: boolean }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [failure, setFailure] = useState<string>();
  const palette = useContext(DarkContext) ? DARK : LIGHT;

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width === 0) return undefined;
    let wanted = true;
    import("@observablehq/plot")
      .then((Plot) => {
        if (!wanted) return;
        const options = chart.draw({ Plot, palette, width });
        const drawing = Plot.plot({ ...FRAME, width, style: { font: "inherit", overflow: "visible" }, ...options });
        // Plot labels its groups in a way that ARIA does not allow. The caption speaks for the whole picture.
        for (const group of drawing.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
        holder.current?.replaceChildren(drawing);
        setFailure(undefined);
      })
      .catch((error) => setFailure(`The chart could not be drawn: ${messageOf(error)}`));
    return () => void (wanted = false);
  }, [chart, palette, width]);

  return (
    <figure className="chart">
      {isTitled && <h3>{chart.title}</h3>}
      {chart.legend && (
        <ul className="legend">
          {chart.legend.map((name, index) => (
            <li key={index}>
              <span className="swatch" style={{ background: palette.series[index] }} />
              {name}
            </li>
          ))}
        </ul>
      )}
      <div ref={holder} className="drawing" role="img" aria-label={chart.title} />
      {failure && <Notice intent="error">{failure}</Notice>}
      <figcaption className="hint">{chart.caption}</figcaption>
    </figure>
  );
}
