/** A binary heap that gives up the item with the least bound first. */
export class Queue<Item extends { readonly bound: number }> {
  private readonly items: Item[] = [];

  get size(): number {
    return this.items.length;
  }

  /** Infinity when it is empty. */
  get leastBound(): number {
    return this.items[0]?.bound ?? Infinity;
  }

  push(item: Item): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && items[(at - 1) >> 1].bound > item.bound; at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  /** It must not be empty. */
  pop(): Item {
    const { items } = this;
    const [least] = items;
    const last = items[items.length - 1];
    let at = 0;
    for (let child = 1; child < items.length; at = child, child = 2 * child + 1) {
      if (child + 1 < items.length && items[child + 1].bound < items[child].bound) child++;
      if (items[child].bound >= last.bound) break;
      items[at] = items[child];
    }
    items[at] = last;
    items.pop();
    return least;
  }
}
