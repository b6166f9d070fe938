// Moving and zooming a map: by wheel, drag, pinch and keys.

const KEY_STEP = 60;
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const ZOOM_KEYS = { "+": 1.6, "=": 1.6, "-": 1 / 1.6 };
// A press that moves further than this is a drag, and picks nothing.
const CLICK_SLACK = 4;

export function listenToGestures(root, map) {
  const within = ({ clientX, clientY }) => {
    const box = root.getBoundingClientRect();
    return [clientX - box.left, clientY - box.top];
  };
  let [dragged, pointer, pinch] = [0, null, null];

  root.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey && map.zoom === 1) return; // leave the page its scrolling
    event.preventDefault();
    map.zoomBy(event.deltaY < 0 ? 1.25 : 0.8, within(event));
  }, { passive: false });

  root.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ZOOM_KEYS) map.zoomBy(ZOOM_KEYS[event.key]);
    else if (event.key in ARROWS && map.zoom > 1) map.moveBy(ARROWS[event.key].map((sign) => sign * KEY_STEP));
    else return;
    event.preventDefault();
  });

  root.addEventListener("pointerdown", (event) => {
    if (event.isPrimary) [dragged, pointer] = [0, within(event)];
  });
  root.addEventListener("pointermove", (event) => {
    if (!event.isPrimary || !event.buttons || !pointer) return;
    const step = within(event).map((at, i) => at - pointer[i]);
    pointer = within(event);
    if (pinch || map.zoom === 1) return;
    dragged += Math.hypot(...step);
    map.moveBy(step);
  });
  root.addEventListener("click", (event) => dragged > CLICK_SLACK && event.stopPropagation(), { capture: true });

  const onTouch = (event) => {
    const before = pinch;
    pinch = event.touches.length === 2 ? spanOf([...event.touches].map(within)) : null;
    if (!pinch) return;
    if (event.cancelable) event.preventDefault();
    if (!before) return;
    map.zoomBy(pinch.width / before.width, before.centre);
    map.moveBy(pinch.centre.map((at, i) => at - before.centre[i]));
  };
  for (const name of ["touchstart", "touchmove", "touchend", "touchcancel"]) {
    root.addEventListener(name, onTouch, { passive: false });
  }
}

const spanOf = ([[x1, y1], [x2, y2]]) => ({ width: Math.hypot(x2 - x1, y2 - y1) || 1, centre: [(x1 + x2) / 2, (y1 + y2) / 2] });
