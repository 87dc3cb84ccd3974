import type { Injector } from "@univerjs/presets";
import { IRenderManagerService } from "../libraries";

type Frame = (time: number) => void;

/** Painting is much of a test's work where there is no graphics card, so tests do without. */
export class Painting {
  private isOn = true;
  /** Each of Univer's canvases asks for its next frame as it paints one, so holding a frame back stops it. */
  private readonly held = new Set<Frame>();

  constructor(injector: Injector) {
    injector.get(IRenderManagerService).created$.subscribe((unit) => {
      const engine = unit.engine as unknown as { _renderFunction: Frame };
      const paint = engine._renderFunction;
      engine._renderFunction = (time) => (this.isOn ? paint(time) : void this.held.add(paint));
      unit.engine.disposeWithMe(() => this.held.delete(paint));
    });
  }

  turn(on: boolean): void {
    this.isOn = on;
    // The browser paints nothing that is transparent, but lays it out and lets it be clicked all the same.
    document.body.style.opacity = on ? "" : "0";
    if (!on) return;
    this.held.forEach((paint) => requestAnimationFrame(paint));
    this.held.clear();
  }
}
