/** A list of distinct items, each known by its position. */
export class Catalogue {
  private readonly positions = new Map<string, number>();

  constructor(...first: string[]) {
    for (const item of first) this.positionOf(item);
  }

  positionOf(item: string): number {
    if (!this.positions.has(item)) this.positions.set(item, this.positions.size);
    return this.positions.get(item)!;
  }

  get items(): string[] {
    return [...this.positions.keys()];
  }
}
