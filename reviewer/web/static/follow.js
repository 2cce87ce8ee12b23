// Follows a line of one colour across a picture, from a point on it.

const NEAR = 5; // px from the click
const POINTS = 24;

export function follow({ data, width, height }, [x0, y0]) {
  const colour = (x, y) => data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3);
  const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
  const isInside = (x, y) => x >= 0 && y >= 0 && x < width && y < height;
  const around = (reach) => Array.from({ length: (2 * reach + 1) ** 2 }, (_, n) =>
    [Math.round(x0) + (n % (2 * reach + 1)) - reach, Math.round(y0) + Math.floor(n / (2 * reach + 1)) - reach]).filter(([x, y]) => isInside(x, y));
  const wide = around(20).map(([x, y]) => colour(x, y));
  const paper = [0, 1, 2].map((channel) => wide.map((one) => one[channel]).sort((a, b) => a - b)[wide.length >> 1]);
  // The strongest ink, with a small preference for what is nearer to the click.
  const strength = ([x, y]) => distance(colour(x, y), paper) - 6 * Math.hypot(x - x0, y - y0);
  const seed = around(NEAR).reduce((best, one) => (strength(one) > strength(best) ? one : best));
  const ink = colour(...seed), contrast = distance(ink, paper);
  if (contrast < 40) return [];
  const isInk = (x, y) => isInside(x, y) && distance(colour(x, y), ink) < 0.45 * contrast;

  // The unbroken stretches of ink in a column that come within `reach` of y.
  function runs(x, y, reach) {
    const found = [];
    for (let at = Math.round(y - reach); at <= y + reach; at++) {
      if (!isInk(x, at)) continue;
      let top = at;
      while (isInk(x, top - 1)) top--;
      while (isInk(x, at + 1)) at++;
      found.push({ y: (top + at + 1) / 2, size: at - top + 1 });
    }
    return found;
  }

  const sizes = [-6, -3, -1, 0, 1, 3, 6].flatMap((dx) => runs(seed[0] + dx, seed[1], 2 + Math.abs(dx) / 2)).map(({ size }) => size);
  const thickness = sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 1;

  function walk(step, known) {
    const path = [...known];
    for (let x = path.at(-1)[0] + step, usual = thickness; Math.abs(x - path.at(-1)[0]) < width / 12; x += step) {
      const last = path.at(-1), earlier = path.at(-Math.min(path.length, 25)), gap = Math.abs(x - last[0]);
      const slope = path.length > 4 ? (last[1] - earlier[1]) / (last[0] - earlier[0]) : 0;
      const expected = last[1] + slope * (x - last[0]), reach = (path.length > 4 ? 1.2 : 3) + Math.abs(slope) / 2 + gap / 12;
      // A thinner run is the grid, and a thicker one is a crossing: both are stepped over.
      const fits = runs(x, expected, reach).filter(({ y, size }) => Math.abs(y - expected) <= reach && size > 0.55 * usual && size < 1.3 * usual + 1.2);
      if (!fits.length) continue;
      const best = fits.reduce((a, b) => (Math.abs(a.y - expected) <= Math.abs(b.y - expected) ? a : b));
      usual += (best.size - usual) / 10;
      path.push([x, best.y]);
    }
    // A speck beyond the end of the line is not a part of it. Nor are the letters of a label, after an unbroken line.
    const isUnbroken = path.length > 0.8 * Math.abs(path.at(-1)[0] - path[0][0]);
    const [leastGap, leastPiece] = isUnbroken ? [2, Math.max(8, 6 * thickness)] : [6, 8];
    do {
      const lastGap = path.findLastIndex(([x], index) => index > 0 && Math.abs(x - path[index - 1][0]) > leastGap);
      if (lastGap <= known.length || path.length - lastGap >= leastPiece) break;
      path.length = lastGap;
    } while (isUnbroken);
    return path.slice(known.length);
  }

  const own = runs(seed[0], seed[1], 0)[0], start = [seed[0], own.size < 2 * thickness ? own.y : seed[1] + 0.5];
  const right = [start, ...walk(1, [start])], line = [...walk(-1, right.slice(0, 25).reverse()).reverse(), ...right];
  if (line.length < POINTS) return [];
  return Array.from({ length: POINTS }, (_, n) => {
    const index = Math.round((n * (line.length - 1)) / (POINTS - 1)), reach = Math.min(2, index, line.length - 1 - index);
    const near = line.slice(index - reach, index + reach + 1), mean = (axis) => near.reduce((sum, one) => sum + one[axis], 0) / near.length;
    return [mean(0) + 0.5, mean(1)];
  });
}
