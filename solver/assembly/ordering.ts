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
export function narrowOrder(count: number, edges: [number, number][]): number[] {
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
  return parts.flat();
}
