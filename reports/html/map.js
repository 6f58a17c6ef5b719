// Pans and zooms the map. Labels and symbols keep their size, and each label says at which zooms it has room.
const map = (() => {
  const svg = document.getElementById("map");
  if (!svg) return null;

  const MOST_ZOOM = 70; // pixels to a unit of the sheet: just past the zoom at which the last labels appear
  const { width: sheetWidth, height: sheetHeight } = svg.viewBox.baseVal;
  const pins = [...svg.querySelectorAll(".pin")].map((node) => ({
    node,
    at: node.getAttribute("transform"),
    zooms: node.dataset.zooms?.split(" ").map(Number),
  }));
  const view = { x: sheetWidth / 2, y: sheetHeight / 2, times: 1 };
  const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
  const wholeZoom = () => Math.min(svg.clientWidth / sheetWidth, svg.clientHeight / sheetHeight);
  const zoom = () => view.times * wholeZoom();
  const within = (centre, shown, whole) => (shown >= whole ? whole / 2 : clamp(centre, shown / 2, whole - shown / 2));
  let drawnZoom;

  function draw() {
    const now = zoom();
    if (!now) return;
    const [width, height] = [svg.clientWidth / now, svg.clientHeight / now];
    view.x = within(view.x, width, sheetWidth);
    view.y = within(view.y, height, sheetHeight);
    svg.setAttribute("viewBox", `${view.x - width / 2} ${view.y - height / 2} ${width} ${height}`);
    svg.classList.toggle("zoomed", view.times > 1);
    if (now === drawnZoom) return;
    drawnZoom = now;
    for (const { node, at, zooms } of pins) {
      const size = zooms ? 1 : clamp(Math.sqrt(now), 0.6, 1.2);
      node.setAttribute("transform", `${at} scale(${size / now})`);
      if (zooms) node.setAttribute("display", zooms[0] <= now && now < zooms[1] ? "inline" : "none");
    }
    for (const pattern of svg.querySelectorAll("pattern")) pattern.setAttribute("patternTransform", `scale(${1 / now})`);
    drawScale(svg.dataset.miles / now);
  }

  function drawScale(milesPerPixel) {
    const most = milesPerPixel * Math.min(160, svg.clientWidth / 3);
    const power = 10 ** Math.floor(Math.log10(most));
    const miles = [5, 2, 1].find((digit) => digit * power <= most) * power;
    const bar = document.getElementById("scale");
    bar.style.width = `${miles / milesPerPixel}px`;
    bar.textContent = `${Number(miles.toPrecision(1))} NM`;
  }

  function move(right, down) {
    view.x += right / zoom();
    view.y += down / zoom();
    draw();
  }

  // The ground under the pointer, or else at the centre, stays where it is.
  function zoomBy(factor, pointer) {
    const box = svg.getBoundingClientRect();
    const right = pointer ? pointer.clientX - box.x - box.width / 2 : 0;
    const down = pointer ? pointer.clientY - box.y - box.height / 2 : 0;
    const before = zoom();
    view.times = clamp(view.times * factor, 1, MOST_ZOOM / wholeZoom());
    const change = zoom() / before - 1;
    move(right * change, down * change);
  }

  const partsOf = (subject) => svg.querySelectorAll(`[data-subject="${subject}"]`);

  function mark(name, subject) {
    for (const node of svg.querySelectorAll(`.${name}`)) node.classList.remove(name);
    for (const node of partsOf(subject)) node.classList.add(name);
  }

  function show(subject) {
    mark("chosen", subject);
    const boxes = [...partsOf(subject)].filter((node) => node.tagName === "path").map((node) => node.getBBox());
    const [left, top] = ["x", "y"].map((edge) => Math.min(...boxes.map((box) => box[edge])));
    const right = Math.max(...boxes.map((box) => box.x + box.width));
    const bottom = Math.max(...boxes.map((box) => box.y + box.height));
    Object.assign(view, { x: (left + right) / 2, y: (top + bottom) / 2 });
    zoomBy((0.8 * Math.min(svg.clientWidth / (right - left), svg.clientHeight / (bottom - top))) / zoom());
    svg.scrollIntoView({ block: "center" });
    svg.focus({ preventScroll: true });
  }

  const pointers = new Map();
  const subjectAt = (event) => event.target.closest("[data-subject]")?.dataset.subject;
  const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  let travelled = 0;

  svg.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    travelled = pointers.size ? Infinity : 0;
    pointers.set(event.pointerId, event);
  });
  addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    travelled += apart(event, last);
    const other = [...pointers.values()].find((each) => each !== event);
    if (!other) move(last.clientX - event.clientX, last.clientY - event.clientY);
    else if (apart(last, other)) zoomBy(apart(event, other) / apart(last, other), other);
  });
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, (event) => pointers.delete(event.pointerId));
  svg.addEventListener("pointerover", (event) => pointers.size || mark("pointed", subjectAt(event)));
  svg.addEventListener("pointerleave", () => mark("pointed"));
  svg.addEventListener("click", (event) => {
    if (travelled < 6 && subjectAt(event)) goTo(`#subject-${subjectAt(event)}`);
  });

  // The wheel alone scrolls the page, until the reader has taken hold of the map.
  const wheel = (event) => {
    if (!(event.ctrlKey || event.metaKey || document.activeElement === svg)) return;
    event.preventDefault();
    zoomBy(2 ** clamp(-event.deltaY / (event.deltaMode ? 6 : 200), -1, 1), event);
  };
  svg.addEventListener("wheel", wheel, { passive: false });

  const keys = {
    ArrowLeft: () => move(-80, 0),
    ArrowRight: () => move(80, 0),
    ArrowUp: () => move(0, -80),
    ArrowDown: () => move(0, 80),
    "+": () => zoomBy(1.6),
    "=": () => zoomBy(1.6),
    "-": () => zoomBy(1 / 1.6),
    0: () => zoomBy(0),
  };
  svg.addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  });
  for (const [id, key] of [["zoom-in", "+"], ["zoom-out", "-"], ["zoom-all", "0"]]) {
    document.getElementById(id).addEventListener("click", keys[key]);
  }
  for (const box of document.querySelectorAll("[data-layer]")) {
    const apply = () => svg.classList.toggle(`without-${box.dataset.layer}`, !box.checked);
    box.addEventListener("change", apply);
    apply();
  }

  svg.style.aspectRatio = `${sheetWidth} / ${sheetHeight}`;
  new ResizeObserver(draw).observe(svg);
  draw();
  return { show, choose: (subject) => mark("chosen", subject) };
})();
