// The dialog for tracing a curve from a picture.

import { reader, typedNumber, written } from "./axes.js";
import { make, one, option, takesFiles } from "./dom.js";
import { follow } from "./follow.js";
import { encoded, post, worded } from "./server.js";
import { work } from "./work.js";

const TICKS = ["x1", "x2", "y1", "y2"], MOST_PIXELS = 40e6, ZOOM = 4;
const svg = one("#trace-svg"), form = one("#trace-form"), canvas = make("canvas");
let owner = null, file = null, pixels = null, columns = [], take, cursor = [0, 0], dragged = null;
let marks = { ticks: {}, points: [] }, history = [];

const say = (text) => (one("#trace-status").textContent = text);
const scale = () => canvas.width / svg.getBoundingClientRect().width; // of the picture's pixels to the screen's
const values = () => Object.fromEntries(TICKS.map((name) => [name, typedNumber(one(`#tick-${name}`).value)]));
const remember = () => history.push(structuredClone(marks));

function draw() {
  if (!pixels) return say("Choose a picture of the curve: PNG, JPEG, or a PDF.");
  const size = 5 * scale(), points = [...marks.points].sort((a, b) => a[0] - b[0]);
  const cross = ([x, y], kind) => [[size * 2, 0], [0, size * 2]].map(([dx, dy]) => make("line", { x1: x - dx, y1: y - dy, x2: x + dx, y2: y + dy, class: kind }));
  one("g", svg).replaceChildren(
    make("polyline", { points: points.join(" ") }),
    ...points.map(([cx, cy]) => make("circle", { cx, cy, r: size })),
    ...Object.entries(marks.ticks).flatMap(([name, at]) =>
      [...cross(at, "tick"), make("text", { x: at[0] + size, y: at[1] - size, "font-size": 3 * size }, one(`#tick-${name}`).value || "?")]),
    ...cross(cursor, "cursor"));
  const lens = one("#magnifier"), view = lens.getContext("2d"), [width, height] = [lens.width, lens.height].map((side) => (side * scale()) / ZOOM);
  view.clearRect(0, 0, lens.width, lens.height);
  view.drawImage(canvas, cursor[0] - width / 2, cursor[1] - height / 2, width, height, 0, 0, lens.width, lens.height);
  view.fillStyle = "#c2188f";
  view.fillRect(lens.width / 2, 0, 1, lens.height);
  view.fillRect(0, lens.height / 2, lens.width, 1);
  one("#trace-undo").disabled = !history.length;
}

function report() {
  draw();
  try {
    reader(marks.ticks, values());
    say(marks.points.length ? `${marks.points.length} points. Check that they lie on the line.` : "Now mark the line.");
  } catch (lacking) {
    if (pixels) say(lacking);
  }
}

// The point or tick under the cursor.
const nearest = (places) => places.find(([x, y]) => Math.hypot(x - cursor[0], y - cursor[1]) < 7 * scale());

function click() {
  const step = form.step.value;
  remember();
  if (TICKS.includes(step)) {
    marks.ticks[step] = cursor;
    form.step.value = TICKS.find((name) => !marks.ticks[name]) ?? "follow";
    one(`#tick-${step}`).focus({ preventScroll: true });
  } else if (step === "points") {
    marks.points.push(cursor);
  } else {
    const found = follow(pixels, cursor);
    if (!found.length) return say("No line was found there. Click on it, or mark it point by point.");
    marks.points = found;
  }
  report();
}

function removeNearest() {
  const point = nearest(marks.points);
  if (!point) return;
  remember();
  marks.points = marks.points.filter((other) => other !== point);
  report();
}

function undo() {
  marks = history.pop() ?? marks;
  form.step.value = TICKS.find((name) => !marks.ticks[name]) ?? form.step.value;
  report();
}

function moveTo(event) {
  const box = svg.getBoundingClientRect();
  cursor = [(event.clientX - box.left) * scale(), (event.clientY - box.top) * scale()];
}

svg.onpointerdown = (event) => {
  if (!pixels) return;
  event.preventDefault();
  moveTo(event);
  dragged = !TICKS.includes(form.step.value) && nearest([...marks.points, ...Object.values(marks.ticks)]);
  if (!dragged) return click();
  svg.setPointerCapture(event.pointerId);
  remember();
};
svg.onpointermove = (event) => {
  if (!pixels) return;
  moveTo(event);
  if (dragged) dragged.splice(0, 2, ...cursor);
  draw();
};
svg.onpointerup = svg.onpointercancel = () => (dragged = null);
svg.ondblclick = removeNearest;
svg.onkeydown = (event) => {
  const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
  const action = { Enter: click, " ": click, Delete: removeNearest, Backspace: removeNearest }[event.key];
  if (!pixels || !(move || action)) return;
  event.preventDefault();
  if (action) return action();
  cursor = cursor.map((at, axis) => Math.min(Math.max(at + move[axis] * (event.shiftKey ? 20 : 1), 0), axis ? canvas.height : canvas.width));
  draw();
};
one("#tracer").onkeydown = (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "z" && event.target.tagName !== "INPUT") undo();
  if (event.key === "Enter" && event.target.id.startsWith("tick-")) svg.focus();
};

async function load(next) {
  const isPdf = /\.pdf$/i.test(next.name);
  one("#trace-page-label").hidden = !isPdf;
  file = next;
  one("#trace-title").textContent = `Trace a curve: ${next.name}`;
  say("Loading the picture…");
  try {
    const picture = isPdf ? await (await post(`/picture/${one("#trace-page").value || 1}`, { files: await encoded([next]) })).blob() : next;
    const bitmap = await createImageBitmap(picture);
    if (bitmap.width * bitmap.height > MOST_PIXELS) return say("The picture has more than 40 million pixels. Make it smaller.");
    Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
    const context = canvas.getContext("2d", { willReadFrequently: true });
    context.fillStyle = "white"; // behind a picture that is partly clear
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(bitmap, 0, 0);
    pixels = context.getImageData(0, 0, canvas.width, canvas.height);
    svg.setAttribute("viewBox", `0 0 ${canvas.width} ${canvas.height}`);
    Object.entries({ href: URL.createObjectURL(picture), width: canvas.width, height: canvas.height }).forEach((pair) => one("image", svg).setAttribute(...pair));
    [marks, history, cursor, form.step.value] = [{ ticks: {}, points: [] }, [], [canvas.width / 2, canvas.height / 2], "x1"];
    TICKS.forEach((name) => (one(`#tick-${name}`).value = ""));
    report();
  } catch (problems) {
    say(Array.isArray(problems) ? problems.map(worded).join(" ") : "This is not a PNG or JPEG picture, or a PDF.");
  }
}

function offerUnits(selector, column) {
  one(selector).replaceChildren(...column.units.map((unit) => option(unit)));
  one(selector).value = column[work.units];
}

// Another curve has another upright axis.
function chooseQuantity() {
  offerUnits("#trace-unit", columns.find(({ name }) => name === one("#trace-quantity").value));
  if (!marks.ticks.y1 || !history.isUsed) return;
  marks = { ticks: { x1: marks.ticks.x1, x2: marks.ticks.x2 }, points: [] };
  [one("#tick-y1").value, one("#tick-y2").value, form.step.value, history] = ["", "", "y1", []];
  report();
}

function use() {
  try {
    const read = reader(marks.ticks, values()), name = one("#trace-quantity").value;
    const byFlow = new Map(marks.points.map(read).sort((a, b) => a[0] - b[0]).map((pair) => pair.map(written)));
    if (byFlow.size < 2) throw "Mark at least two points of the line.";
    const [flowUnit, unit] = [one("#trace-flow-unit").value, one("#trace-unit").value];
    take(name, [...byFlow].map(([flow, value]) => ({ flow: `${flow} ${flowUnit}`, [name]: `${value} ${unit}` })));
    history.isUsed = true;
    say(`The curve now has these ${byFlow.size} points. Choose another curve to trace, or close this window.`);
  } catch (lacking) {
    say(lacking);
  }
}

// `fields` are the columns of the curve. `onTraced` is given a quantity's name, and its points.
export function trace(fields, pump, original, onTraced) {
  if (pump !== owner) { // one vendor's picture and points must not be offered for another
    [owner, file, pixels, marks, history] = [pump, null, null, { ticks: {}, points: [] }, []];
    one("image", svg).removeAttribute("href");
    one("g", svg).replaceChildren();
    one("#trace-page").value = 1;
    one("#trace-title").textContent = "Trace a curve";
    one("#trace-page-label").hidden = true;
  }
  if (columns.length !== fields.length) {
    columns = fields;
    one("#trace-quantity").replaceChildren(...columns.slice(1).map(({ name, label }) => option(name, label)));
    offerUnits("#trace-flow-unit", columns[0]);
    chooseQuantity();
  }
  take = onTraced;
  one("#tracer").showModal();
  const isTraceable = original && !file && /\.(pdf|png|jpe?g)$/i.test(original.name);
  isTraceable ? load(original) : report();
}

takesFiles("#trace-open", "#trace-file", "#trace-view", ([next]) => load(next));
form.onsubmit = (event) => event.preventDefault();
form.oninput = ({ target }) => target.id.startsWith("tick-") && report();
one("#trace-page").onchange = () => load(file);
one("#trace-quantity").onchange = chooseQuantity;
one("#trace-undo").onclick = undo;
one("#trace-use").onclick = use;
one("#trace-close").onclick = () => one("#tracer").close();
one("#trace-clear").onclick = () => {
  remember();
  marks.points = [];
  report();
};
