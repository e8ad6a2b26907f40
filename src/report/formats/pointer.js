// @ts-check
// Shows a chart's values under the pointer, or under the arrow keys; and prints when the workbench asks.
(() => {
  /**
   * @typedef {{label: string, names: string[] | null}} Axis
   * @typedef {[number, number, number, number]} Ends The two ends of an axis in pixels, and their values.
   * @typedef {{name: string | null, points: [number, number, number | null][]}} Series
   * @typedef {{name: string | null, corners: [number, number, number, number]}} Block
   * @typedef {{x: Axis, y: Axis, series: Series[], blocks: Block[], frames: {x: Ends, y: Ends}[]}} Values
   */

  /** A point that is further from the pointer than this, in the picture's pixels, gives way to a block under it. */
  const NEAR_PX = 10;
  const tip = document.createElement("div");
  tip.id = "tip";
  tip.setAttribute("role", "status");
  document.body.append(tip);

  /** @param {number} value */
  function figure(value) {
    const digits = Math.abs(value) >= 1000 ? {maximumFractionDigits: 0} : {maximumSignificantDigits: 4};
    return value.toLocaleString(document.documentElement.lang, digits);
  }

  /** @param {Ends} ends @param {number} value */
  const toPixels = ([fromPx, toPx, from, to], value) => fromPx + ((value - from) / (to - from)) * (toPx - fromPx);
  /** @param {Ends} ends @param {number} pixels */
  const toValue = ([fromPx, toPx, from, to], pixels) => toPixels([from, to, fromPx, toPx], pixels);

  /** @param {Axis} axis @param {string} words */
  const labelled = (axis, words) => (axis.label && words ? `${axis.label}: ${words}` : words);
  /** @param {Axis} axis @param {number} value */
  const onAxis = (axis, value) => labelled(axis, axis.names ? (axis.names[Math.round(value)] ?? "") : figure(value));

  /** @param {Values} values @param {Series} series @param {Series["points"][0]} point */
  function pointLines(values, series, [x, y, halfWidth]) {
    return [series.name ?? "", onAxis(values.x, x), onAxis(values.y, y) + (halfWidth ? ` ± ${figure(halfWidth)}` : "")];
  }

  /** @param {Values} values @param {Block} block */
  function blockLines(values, {name, corners: [left, bottom, right, top]}) {
    const across = values.x.names ? onAxis(values.x, (left + right) / 2) : labelled(values.x, `${figure(left)} … ${figure(right)}`);
    return [name ?? "", across, onAxis(values.y, values.y.names ? (bottom + top) / 2 : top)];
  }

  /** @param {Values} values @param {Values["frames"][0]} frame @param {DOMPoint} at */
  function linesAt(values, frame, at) {
    let nearest = {distance: Infinity, lines: /** @type {string[]} */ ([])};
    for (const series of values.series) {
      for (const point of series.points) {
        const distance = Math.hypot(toPixels(frame.x, point[0]) - at.x, toPixels(frame.y, point[1]) - at.y);
        if (distance < nearest.distance) nearest = {distance, lines: pointLines(values, series, point)};
      }
    }
    const [x, y] = [toValue(frame.x, at.x), toValue(frame.y, at.y)];
    const block = values.blocks.findLast(({corners: [x1, y1, x2, y2]}) => (x - x1) * (x - x2) <= 0 && (y - y1) * (y - y2) <= 0);
    return block && nearest.distance > NEAR_PX ? blockLines(values, block) : nearest.lines;
  }

  /** @param {string[]} lines @param {number} x @param {number} y */
  function show(lines, x, y) {
    tip.textContent = lines.filter(Boolean).join("\n");
    tip.style.left = `${Math.max(4, Math.min(x + 14, innerWidth - tip.offsetWidth - 20))}px`;
    tip.style.top = `${Math.max(4, Math.min(y + 14, innerHeight - tip.offsetHeight - 4))}px`;
  }

  for (const chart of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("figure[data-values]"))) {
    /** @type {Values} */
    const values = JSON.parse(chart.dataset.values ?? "");
    chart.querySelectorAll("svg").forEach((picture, index) => {
      picture.addEventListener("pointermove", (event) => {
        const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM()?.inverse());
        show(linesAt(values, values.frames[index], at), event.clientX, event.clientY);
      });
    });
    let place = -1;
    chart.tabIndex = 0;
    chart.addEventListener("keydown", (event) => {
      const step = {ArrowRight: 1, ArrowLeft: -1}[event.key];
      if (!step) return;
      const points = values.series.flatMap((series) => series.points.map((point) => pointLines(values, series, point)));
      const all = [...points, ...values.blocks.map((block) => blockLines(values, block))];
      place = Math.max(0, Math.min(all.length - 1, place + step));
      const {left, top} = chart.getBoundingClientRect();
      show(all[place] ?? [], left + 60, top + 40);
    });
    for (const name of ["pointerleave", "blur"]) chart.addEventListener(name, () => show([], 0, 0));
  }

  // The report has an origin of its own, so the workbench cannot call this itself.
  addEventListener("message", (event) => {
    if (event.source === parent && event.data === "print") print();
  });
})();
