/** For each row of the scores, the column that gives the largest total, or −1 (Kuhn and Munkres, by shortest augmenting paths). */
export function assign(scores: number[][], columns: number): number[] {
  const n = Math.max(scores.length, columns);
  const rowPrice = new Array<number>(n).fill(0);
  const columnPrice = new Array<number>(n + 1).fill(0);
  const owner = new Array<number>(n + 1).fill(-1);
  for (let row = 0; row < scores.length; row++) {
    const slack = new Array<number>(n).fill(Infinity);
    const previous = new Array<number>(n).fill(n);
    const seen = new Array<boolean>(n + 1).fill(false);
    let column = n;
    owner[n] = row;
    while (owner[column] >= 0) {
      const from = owner[column];
      let next = -1;
      seen[column] = true;
      for (let j = 0; j < n; j++) {
        if (seen[j]) continue;
        const cost = -(j < columns ? scores[from][j] : 0) - rowPrice[from] - columnPrice[j];
        if (cost < slack[j]) [slack[j], previous[j]] = [cost, column];
        if (next < 0 || slack[j] < slack[next]) next = j;
      }
      const step = slack[next];
      for (let j = 0; j <= n; j++) {
        if (seen[j]) {
          rowPrice[owner[j]] += step;
          columnPrice[j] -= step;
        } else slack[j] -= step;
      }
      column = next;
    }
    for (; column !== n; column = previous[column]) owner[column] = owner[previous[column]];
  }
  const chosen = new Array<number>(scores.length).fill(-1);
  for (let j = 0; j < columns; j++) if (owner[j] >= 0) chosen[owner[j]] = j;
  return chosen;
}
