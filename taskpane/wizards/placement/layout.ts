/** Lays a network out in rows, from suppliers at the top to customers at the bottom. Stages are known by position. */

export interface Edge {
  readonly from: number;
  readonly to: number;
}

/** `x` runs from 0 to 1. */
export interface Spot {
  readonly x: number;
  readonly row: number;
}

export interface Layout {
  readonly stages: readonly Spot[];
  /** For each link, a spot in every row that it meets, so that it passes between other stages and not through them. */
  readonly routes: readonly (readonly Spot[])[];
  /** The most spots in a row. */
  readonly widest: number;
}

const SWEEPS = 4;

/** Each stage's row, from 0: below all its suppliers, and as near to its customers as that allows. There is no loop. */
export function rowsOf(count: number, edges: readonly Edge[]): number[] {
  const customers = Array.from({ length: count }, (): number[] => []);
  const waiting = customers.map(() => 0);
  for (const { from, to } of edges) {
    customers[from].push(to);
    waiting[to]++;
  }
  const rows = customers.map(() => 0);
  const order = [...waiting.keys()].filter((stage) => waiting[stage] === 0);
  for (const stage of order) {
    for (const customer of customers[stage]) {
      rows[customer] = Math.max(rows[customer], rows[stage] + 1);
      if (--waiting[customer] === 0) order.push(customer);
    }
  }
  for (const stage of order.reverse().filter((each) => customers[each].length > 0))
    rows[stage] = customers[stage].reduce((first, customer) => Math.min(first, rows[customer]), Infinity) - 1;
  return rows;
}

interface Node {
  x: number;
  readonly row: number;
  readonly above: Node[];
  readonly below: Node[];
}

/** Few links cross: each row is sorted by the mean place of its neighbours, down and up in turn (Sugiyama's method). */
export function layOut(rowOf: readonly number[], edges: readonly Edge[]): Layout {
  const rows: Node[][] = [];
  const add = (row: number): Node => {
    const node = { x: 0, row, above: [], below: [] };
    (rows[row] ??= []).push(node);
    return node;
  };
  const stages = rowOf.map(add);
  const routes = edges.map(({ from, to }) => {
    const between = Array.from({ length: rowOf[to] - rowOf[from] - 1 }, (_, step) => add(rowOf[from] + step + 1));
    const route = [stages[from], ...between, stages[to]];
    route.slice(1).forEach((node, before) => {
      node.above.push(route[before]);
      route[before].below.push(node);
    });
    return route;
  });

  const spread = (row: Node[]) => row.forEach((node, place) => (node.x = (place + 0.5) / row.length));
  const sortBy = (side: "above" | "below") => (row: Node[]) => {
    for (const node of row.filter((each) => each[side].length > 0))
      node.x = node[side].reduce((sum, { x }) => sum + x, 0) / node[side].length;
    spread(row.sort((a, b) => a.x - b.x));
  };
  rows.forEach(spread);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    rows.toReversed().forEach(sortBy("below"));
    rows.forEach(sortBy("above"));
  }
  return { stages, routes, widest: Math.max(...rows.map((row) => row.length)) };
}
