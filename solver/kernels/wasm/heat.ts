// The heat balance of a grid of volumes, `columns` long and `depth` deep, numbered down each column. A volume has six numbers:
// its conductances from the volumes before, after, above and below it, one more to a temperature of 0, and its source.
// The matrix is banded and diagonally dominant, so it is eliminated column by column with no exchange of rows.
//
// A column's temperatures are kept as y + X·(those of the next column). Heat comes back from the next column only in the lowest rows
// (the metal, and oil that flows backward), so X is narrow, and the next column's block is tridiagonal but for as many last columns.

const VOLUME: usize = 48;
const BEFORE: usize = 0;
const AFTER: usize = 8;
const ABOVE: usize = 16;
const BELOW: usize = 24;
const SINK: usize = 32;
const SOURCE: usize = 40;

function at(base: usize, index: i32): usize {
  return base + ((<usize>index) << 3);
}

/** to −= factor·from, over `count` numbers rounded up to a pair. */
function subtract(to: usize, from: usize, factor: f64, count: i32): void {
  const both = f64x2.splat(factor);
  for (const end = at(to, count); to < end; to += 16, from += 16) {
    v128.store(to, f64x2.sub(v128.load(to), f64x2.mul(both, v128.load(from))));
  }
}

/** How many rows, from the bottom, reach the highest one that the next column warms. */
function returningRows(volumes: usize, depth: i32): i32 {
  for (let k = 0; k < depth; k++, volumes += VOLUME) if (load<f64>(volumes, AFTER) !== 0) return depth - k;
  return 0;
}

/** A row of `solved` holds y, and then X's last `width` columns. `block` has the same `stride`, and is full from column `full` on. */
function assemble(volumes: usize, depth: i32, stride: i32, full: i32, previous: usize, width: i32, block: usize, solved: usize): void {
  for (let k = 0; k < depth; k++, volumes += VOLUME) {
    const row = at(block, k * stride),
      out = at(solved, k * stride),
      last = at(previous, k * stride),
      before = previous ? load<f64>(volumes, BEFORE) : 0,
      after = load<f64>(volumes, AFTER),
      above = load<f64>(volumes, ABOVE),
      below = load<f64>(volumes, BELOW);
    if (k > 0) store<f64>(at(row, k - 1), 0);
    v128.store(at(row, k), f64x2.splat(0));
    for (let j = full; j < depth; j++) store<f64>(at(row, j), -before * load<f64>(at(last, 1 + j - full)));
    store<f64>(at(row, depth), 0);
    if (k > 0) store<f64>(at(row, k - 1), load<f64>(at(row, k - 1)) - above);
    store<f64>(at(row, k), load<f64>(at(row, k)) + before + after + above + below + load<f64>(volumes, SINK));
    store<f64>(at(row, k + 1), load<f64>(at(row, k + 1)) - below);
    for (let j = 0; j <= width; j += 2) v128.store(at(out, j), f64x2.splat(0));
    store<f64>(out, load<f64>(volumes, SOURCE) + (previous ? before * load<f64>(last) : 0));
    if (k >= depth - width) store<f64>(at(out, 1 + k - depth + width), after);
  }
}

/** Overwrites the `count` right-hand sides in `solved` with the block's solutions. False if a pivot is not positive. */
function eliminate(block: usize, depth: i32, stride: i32, full: i32, solved: usize, count: i32): bool {
  for (let k = 0; k < depth; k++) {
    const row = at(block, k * stride),
      pivot = load<f64>(at(row, k)),
      from = max(full, k + 1);
    if (!(pivot > 0 && pivot < Infinity)) return false;
    const inverse = 1 / pivot;
    store<f64>(at(row, k), inverse);
    for (let r = k + 1, end = k < full ? min(k + 2, depth) : depth; r < end; r++) {
      const other = at(block, r * stride),
        factor = load<f64>(at(other, k)) * inverse;
      if (k + 1 < full) store<f64>(at(other, k + 1), load<f64>(at(other, k + 1)) - factor * load<f64>(at(row, k + 1)));
      inline.always(subtract(at(other, from), at(row, from), factor, depth - from));
      inline.always(subtract(at(solved, r * stride), at(solved, k * stride), factor, count));
    }
  }
  for (let k = depth - 1; k >= 0; k--) {
    const row = at(block, k * stride),
      from = max(full, k + 1);
    for (let c = 0; c < count; c += 2) {
      const own = at(solved, k * stride + c);
      let sum = v128.load(own);
      for (let j = depth - 1; j >= from; j--) {
        sum = f64x2.sub(sum, f64x2.mul(v128.load64_splat(at(row, j)), v128.load(at(solved, j * stride + c))));
      }
      if (k + 1 < full) sum = f64x2.sub(sum, f64x2.mul(v128.load64_splat(at(row, k + 1)), v128.load(at(own, stride))));
      v128.store(own, f64x2.mul(sum, v128.load64_splat(at(row, k))));
    }
  }
  return true;
}

export function balanceHeat(volumes: usize, columns: i32, depth: i32, work: usize, out: usize): bool {
  const stride = depth + 2,
    size = depth * stride,
    column = VOLUME * <usize>depth;
  let full = depth;
  for (let i = 0; i < columns; i++) {
    const own = volumes + column * <usize>i,
      solved = at(work, (i + 1) * size),
      width = returningRows(own, depth);
    assemble(own, depth, stride, full, i > 0 ? at(work, i * size) : 0, width, work, solved);
    if (!eliminate(work, depth, stride, full, solved, width + 1)) return false;
    full = depth - width;
  }
  for (let i = columns - 1; i >= 0; i--) {
    const width = i < columns - 1 ? returningRows(volumes + column * <usize>i, depth) : 0,
      next = at(out, (i + 2) * depth - width);
    for (let k = 0; k < depth; k++) {
      const row = at(work, (i + 1) * size + k * stride);
      let sum = load<f64>(row);
      for (let j = 0; j < width; j++) sum += load<f64>(at(row, j), 8) * load<f64>(at(next, j));
      if (!isFinite(sum)) return false;
      store<f64>(at(out, i * depth + k), sum);
    }
  }
  return true;
}
