// From a place on a picture to the values on its axes. A scan may be a little askew.

const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const from = (a, b) => [b[0] - a[0], b[1] - a[1]];

// Null for what is not a number. "1,200" is refused too, since it could be 1.2.
export function typedNumber(text) {
  const plain = text.trim().replace("−", "-");
  return /^-?\d+([.,]\d+)?$/.test(plain) && !/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(plain) ? Number(plain.replace(",", ".")) : null;
}

// `ticks` and `values` each have x1, x2, y1 and y2. Gives a function of a place, or throws what is lacking.
export function reader(ticks, values) {
  if (Object.keys(ticks).length < 4) throw "Click two ticks on each axis.";
  if (Object.values(values).includes(null)) throw "Type the value of each tick, with no mark for thousands.";
  const along = from(ticks.x1, ticks.x2), up = from(ticks.y1, ticks.y2), area = cross(along, up);
  if (values.x1 === values.x2 || values.y1 === values.y2) throw "The two ticks of an axis must have different values.";
  if (Math.min(Math.hypot(...along), Math.hypot(...up)) < 20) throw "Choose ticks that are further apart.";
  if (Math.abs(area) < 0.995 * Math.hypot(...along) * Math.hypot(...up)) throw "The axes are not at right angles. Click each tick on its axis.";
  return (place) => [
    values.x1 + ((values.x2 - values.x1) * cross(from(ticks.x1, place), up)) / area,
    values.y1 + ((values.y2 - values.y1) * cross(along, from(ticks.y1, place))) / area,
  ];
}

// Four digits, written so that the point cannot be taken for a mark of thousands.
export function written(value) {
  const text = String(Number(Math.max(value, 0).toPrecision(4)).toFixed(4)).replace(/\.?0+$/, "");
  return /^[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text || "0";
}
