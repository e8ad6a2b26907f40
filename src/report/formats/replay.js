// Replays one day on a diagram of the yard. Times are minutes from the start of that day.
"use strict";
(() => {
  const [figure, play, slider, clock, speed, diagram, doing] =
    ["replay", "play", "slider", "clock", "speed", "diagram", "doing"].map((id) => document.getElementById(id));
  const day = JSON.parse(figure.dataset.day);
  const height = Math.min(520, Math.max(150, 15 * Math.max(day.receiving.length, day.stocks.length, day.departure.length)));
  diagram.setAttribute("viewBox", `0 0 ${day.departure.length ? 930 : 720} ${height}`);

  function draw(name, attributes) {
    const shape = document.createElementNS(diagram.namespaceURI, name);
    Object.entries(attributes).forEach(([key, value]) => shape.setAttribute(key, value));
    return diagram.appendChild(shape);
  }
  const row = (index, count) => height / 2 + (index - (count - 1) / 2) * Math.min(22, height / count);
  const rail = (points) => draw("polyline", { points, fill: "none", stroke: "#aaa" });
  const bar = (x, y, count) => {
    const thickness = Math.min(12, (0.7 * height) / count);
    return draw("rect", { x, y: y - thickness / 2, height: thickness, width: 0 });
  };
  const middle = height / 2;
  day.receiving.forEach((_, index) => {
    const y = row(index, day.receiving.length);
    rail(`0,${y} 170,${y} 210,${middle} 330,${middle}`);
  });
  day.stocks.forEach((_, index) => {
    const y = row(index, day.stocks.length);
    rail(`330,${middle} 400,${y} 680,${y} 720,${middle}`);
  });
  const trains = day.receiving.map((_, index) => bar(8, row(index, day.receiving.length), day.receiving.length));
  const leaving = day.departure.map((_, index) => {
    const y = row(index, day.departure.length);
    rail(`720,${middle} 760,${y} 930,${y}`);
    return bar(767, y, day.departure.length);
  });
  const stocks = day.stocks.map((_, index) => bar(680, row(index, day.stocks.length), day.stocks.length));
  const label = (x, index, count, anchor, words = "") => {
    const size = Math.min(10, (0.8 * height) / count);
    const made = draw("text", { x, y: row(index, count) + 0.35 * size, "font-size": size, "text-anchor": anchor });
    made.textContent = words;
    return made;
  };
  const names = [
    ...day.receiving.map((_, index) => label(10, index, day.receiving.length, "start")),
    ...day.departure.map((_, index) => label(769, index, day.departure.length, "start")),
  ];
  day.gathered.forEach((words, index) => label(402, index, day.stocks.length, "start", `${index + 1} ${words}`));
  const counts = day.stocks.map((_, index) => label(678, index, day.stocks.length, "end"));
  const hump = draw("polygon", { points: `285,${middle + 9} 310,${middle - 16} 335,${middle + 9}`, stroke: "#222" });
  const engines = day.locomotives.map(() => draw("circle", { r: 6, stroke: "#fff" }));
  const lines = day.locomotives.map(() => doing.appendChild(document.createElement("li")));

  // A span is [from, to, activity, train]; an activity is {name, colour, path}.
  const during = (spans, time) => spans.findLast(([from, to]) => from <= time && time < to);
  const colour = (span, otherwise) => (span ? day.activities[span[2]].colour : otherwise);

  function show(time) {
    slider.value = time;
    const minute = Math.floor(day.start_min + time) % 1440;
    clock.value = [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, "0")).join(":");
    [...day.receiving, ...day.departure].forEach((spans, index) => {
      const [span, train] = [during(spans, time), trains[index] ?? leaving[index - trains.length]];
      train.setAttribute("width", span ? 155 : 0);
      train.setAttribute("fill", colour(span, "none"));
      const track = index < trains.length ? index : index - trains.length;
      names[index].textContent = `${track + 1}${span ? ` · ${span[3]}` : ""}`;
    });
    day.stocks.forEach((changes, index) => {
      const wagons = changes.findLast(([at]) => at <= time)?.[1] ?? 0;
      counts[index].textContent = wagons;
      const width = 275 * Math.min(1, wagons / day.track_wagons);
      Object.entries({ width, x: 680 - width, fill: "#bbb" }).forEach(([key, value]) => stocks[index].setAttribute(key, value));
    });
    hump.setAttribute("fill", colour(during(day.hump, time), "#fff"));
    day.locomotives.forEach((locomotive, index) => {
      const span = during(locomotive.spans, time);
      const activity = span && day.activities[span[2]];
      const [from, to] = locomotive.tail ? [708, 708] : activity?.path ?? [250, 250];
      const part = span ? (time - span[0]) / (span[1] - span[0]) : 0;
      const moving = activity && !locomotive.tail && activity.path;
      engines[index].setAttribute("cx", from + part * (to - from));
      engines[index].setAttribute("cy", moving ? middle : middle + 26 + 14 * (locomotive.index % 4));
      engines[index].setAttribute("fill", colour(span, "#bbb"));
      lines[index].textContent = `${locomotive.name}: ${activity ? activity.name : day.idle}${span?.[3] ? ` · ${span[3]}` : ""}`;
    });
    figure.dispatchEvent(new CustomEvent("moment", { detail: time }));
  }

  let timer = null;
  function setPlaying(playing) {
    clearInterval(timer);
    timer = playing ? setInterval(step, 50) : null;
    play.textContent = playing ? play.dataset.pause : play.dataset.play;
  }
  function step() {
    const time = Math.min(day.span_min, slider.valueAsNumber + speed.value / 20);
    show(time);
    if (time >= day.span_min) setPlaying(false);
  }
  play.addEventListener("click", () => {
    if (slider.valueAsNumber >= day.span_min) show(0);
    setPlaying(timer === null);
  });
  slider.max = day.span_min;
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  show(0);
})();
