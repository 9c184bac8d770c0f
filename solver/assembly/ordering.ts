type Edge = [number, number];

/** Breadth first from a node, fewest neighbours first (Cuthill and McKee). */
function reach(neighbours: number[][], start: number): number[] {
  const order = [start];
  const seen = new Set(order);
  for (const node of order) {
    for (const next of neighbours[node]) {
      if (seen.has(next)) continue;
      seen.add(next);
      order.push(next);
    }
  }
  return order;
}

function width(neighbours: number[][], order: number[]): number {
  const place = new Int32Array(neighbours.length);
  order.forEach((node, i) => {
    place[node] = i;
  });
  let widest = 0;
  for (const node of order) for (const next of neighbours[node]) widest = Math.max(widest, place[next] - place[node]);
  return widest;
}

/** An order of a graph's nodes that keeps joined ones close, and so the matrices' band narrow. */
function narrowOrder(count: number, edges: Edge[]): { order: number[]; width: number } {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of edges) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  for (const list of neighbours) if (list.length > 2) list.sort((a, b) => neighbours[a].length - neighbours[b].length);
  const parts: number[][] = [];
  const placed = new Uint8Array(count);
  for (let first = 0; first < count; first++) {
    if (placed[first]) continue;
    let best = reach(neighbours, first),
      narrowest = width(neighbours, best);
    const starts = narrowest <= 1 ? [] : [best[best.length - 1], ...best.filter(node => neighbours[node].length === 1).slice(0, 8)];
    for (const start of starts) {
      const order = reach(neighbours, start);
      const band = width(neighbours, order);
      if (band < narrowest) [best, narrowest] = [order, band];
    }
    for (const node of best) placed[node] = 1;
    parts.push(best);
  }
  const order = parts.flat();
  return { order, width: width(neighbours, order) };
}

/** A node with fewer neighbours than this is never worth taking out of the band. */
const HUB_NEIGHBOURS = 6;
const MOST_HUBS = 16;
/** What a line of the border costs, in nodes of the band's width. */
const HUB_COST = 2;

/** The same, with the `hubs` last: those of the candidates that are joined to so many nodes that the band is narrower without them. */
export function borderedOrder(count: number, edges: Edge[], candidates: number[]): { order: number[]; hubs: Set<number> } {
  const degree = new Int32Array(count);
  for (const edge of edges) for (const node of edge) degree[node]++;
  const busiest = candidates.filter(node => degree[node] >= HUB_NEIGHBOURS).sort((a, b) => degree[b] - degree[a]);
  const tried = Array.from({ length: 1 + Math.min(MOST_HUBS, busiest.length) }, (_, taken) => {
    const hubs = new Set(busiest.slice(0, taken));
    const { order, width } = narrowOrder(
      count,
      edges.filter(([a, b]) => !hubs.has(a) && !hubs.has(b)),
    );
    return { order: [...order.filter(node => !hubs.has(node)), ...hubs], hubs, cost: width + HUB_COST * taken };
  });
  return tried.reduce((a, b) => (b.cost < a.cost ? b : a));
}
