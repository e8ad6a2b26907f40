// @ts-check
// Zooms the plan-graph, and ties it to the replay: a click shows that moment, and a line follows the replay's clock.
(() => {
  const MOST_ZOOM = 8;
  const DAY_MIN = 1440;
  const replay = /** @type {HTMLElement} */ (document.getElementById("replay"));
  const slider = /** @type {HTMLInputElement} */ (document.getElementById("slider"));
  /** @type {{day_mm: [number, number], hint: string, zoom_in: string, zoom_out: string}} */
  const graph = JSON.parse(replay.dataset.day ?? "").graph;
  const [leftMm, rightMm] = graph.day_mm;

  /** @param {string} sign @param {string} label @param {() => void} onClick */
  function button(sign, label, onClick) {
    const made = document.createElement("button");
    made.textContent = sign;
    made.setAttribute("aria-label", label);
    made.addEventListener("click", onClick);
    return made;
  }

  /** @param {Element} plate */
  function enliven(plate) {
    const scroller = /** @type {HTMLElement} */ (plate.querySelector(".scroll"));
    const picture = /** @type {SVGSVGElement} */ (scroller.querySelector("svg"));
    const {width: widthMm, height: heightMm} = picture.viewBox.baseVal;
    // A copy of the rows' names stays in sight while the day scrolls by.
    const names = /** @type {SVGSVGElement} */ (picture.cloneNode(true));
    names.setAttribute("viewBox", `0 0 ${leftMm} ${heightMm}`);
    names.setAttribute("width", `${leftMm}mm`);
    names.classList.add("names");

    let zoom = 1;
    /** @param {number} factor @param {number} fixedPx The place in the window that stays where it is. */
    function zoomBy(factor, fixedPx = scroller.clientWidth / 2) {
      const share = (scroller.scrollLeft + fixedPx) / picture.getBoundingClientRect().width;
      zoom = Math.max(1, Math.min(MOST_ZOOM, zoom * factor));
      plate.classList.toggle("zoomed", zoom > 1);
      scroller.style.setProperty("--zoom", String(zoom));
      scroller.style.setProperty("--names", String(leftMm / widthMm));
      if (zoom > 1) scroller.prepend(names);
      else names.remove();
      scroller.scrollLeft = share * picture.getBoundingClientRect().width - fixedPx;
    }
    const tools = document.createElement("p");
    tools.className = "tools";
    tools.append(button("+", graph.zoom_in, () => zoomBy(1.5)), button("−", graph.zoom_out, () => zoomBy(1 / 1.5)), graph.hint);
    scroller.before(tools);
    scroller.addEventListener("wheel", (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      zoomBy(event.deltaY < 0 ? 1.2 : 1 / 1.2, event.clientX - scroller.getBoundingClientRect().left);
    }, {passive: false});

    const cursor = document.createElementNS(picture.namespaceURI, "path");
    cursor.classList.add("cursor");
    picture.append(cursor);
    replay.addEventListener("moment", (event) => {
      const minutes = /** @type {CustomEvent<number>} */ (event).detail;
      cursor.setAttribute("d", `M${leftMm + ((rightMm - leftMm) * minutes) / DAY_MIN} 0V${heightMm}`);
    });
    picture.addEventListener("click", (event) => {
      const {x} = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM()?.inverse());
      if (x < leftMm) return;
      slider.valueAsNumber = (DAY_MIN * (x - leftMm)) / (rightMm - leftMm);
      slider.dispatchEvent(new Event("input"));
      // It lies below the drawing, so it is brought into sight, on the side that was not clicked.
      replay.className = event.clientX > innerWidth / 2 ? "docked left" : "docked";
    });
  }

  document.querySelectorAll(".plan-graph").forEach(enliven);
  document.getElementById("undock")?.addEventListener("click", () => replay.removeAttribute("class"));
})();
