import { ROUNDING, type Terms, type Unmet } from "./item";

/** Says how much to order at a review. */
export type Decide = (time: number, onHand: number, onOrder: number) => number;

/**
 * Simulates one item's stock. In a period, goods that are due arrive, then the order is placed, then demand comes.
 * Demand is spread evenly over its period, which matters when a lead time or review is a fraction.
 */
export class Shelf {
  onOrder = 0;
  /** Totals since the start, or since `forget`. Stock is counted at the end of each period. */
  demanded = 0;
  missed = 0;
  held = 0;
  orders = 0;
  private reviews = 0;
  /** The goods on order, by time of arrival. */
  private readonly times: number[] = [];
  private readonly quantities: number[] = [];

  /** `leadTimeAt` gives the lead time of an order that is placed at some time. */
  constructor(
    private readonly terms: Terms,
    private readonly unmet: Unmet,
    private readonly start: number,
    public onHand: number,
    private readonly leadTimeAt: (time: number) => number,
  ) {}

  forget(): void {
    this.demanded = this.missed = this.held = this.orders = 0;
  }

  /** Plays the next period, which starts at time `period`. */
  play(period: number, demand: number, decide: Decide): void {
    const { times } = this;
    const end = period + 1;
    for (let time = period; time < end;) {
      this.receive(time);
      let review = this.start + this.reviews * this.terms.review;
      if (review <= time + ROUNDING) {
        this.place(time, decide(time, this.onHand, this.onOrder));
        review = this.start + ++this.reviews * this.terms.review;
      }
      let next = times.length > 0 && times[0] < review ? times[0] : review;
      if (next > end - ROUNDING) next = end;
      this.sell(demand * (next - time));
      time = next;
    }
    this.demanded += demand;
    if (this.onHand > 0) this.held += this.onHand;
  }

  private receive(time: number): void {
    const { times, quantities } = this;
    while (times.length > 0 && times[0] <= time + ROUNDING) {
      const quantity = quantities.shift() as number;
      times.shift();
      this.onHand += quantity;
      this.onOrder = times.length > 0 ? this.onOrder - quantity : 0;
    }
  }

  private place(time: number, quantity: number): void {
    if (!(quantity > 0)) return;
    const { times, quantities } = this;
    const due = time + this.leadTimeAt(time);
    let at = times.length;
    for (; at > 0 && times[at - 1] > due; at--) {
      times[at] = times[at - 1];
      quantities[at] = quantities[at - 1];
    }
    times[at] = due;
    quantities[at] = quantity;
    this.onOrder += quantity;
    this.orders++;
    this.receive(time);
  }

  private sell(demand: number): void {
    const short = demand - Math.min(demand, Math.max(this.onHand, 0));
    this.missed += short;
    this.onHand -= this.unmet === "backorder" ? demand : demand - short;
  }
}
