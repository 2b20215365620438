// Mounting, waiting and listening. Whatever is mounted or listened to is undone after each test.

const cleanups = [];

afterEach(() => {
  for (const cleanup of cleanups.splice(0).reverse()) cleanup();
});

export function afterTest(cleanup) {
  cleanups.push(cleanup);
}

/** The window that the test is looking at. */
export const stage = { view: window };

export const nextFrame = () => new Promise((resolve) => stage.view.requestAnimationFrame(resolve));

function* elementsIn(root) {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* elementsIn(element.shadowRoot);
  }
}

/** Waits until every element has rendered, been measured, and painted. */
export async function settle(root = stage.view.document) {
  for (let frame = 0; frame < 2; frame++) {
    await Promise.all([...elementsIn(root)].map((element) => element.updateComplete));
    await nextFrame();
  }
}

/** Puts markup in the page, waits for it to render, and gives its first element. */
export async function mount(markup, parent = document.body) {
  const wrapper = document.createElement('div');
  wrapper.innerHTML = markup;
  parent.append(wrapper);
  afterTest(() => wrapper.remove());
  await settle();
  return wrapper.firstElementChild;
}

/** Waits for `condition` to give something truthy, and gives that. */
export async function until(condition, what = String(condition)) {
  const deadline = performance.now() + 30_000;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await nextFrame();
  }
}

/** A live list of the events of the given types that reach `target`. */
export function recordEvents(target, ...types) {
  const events = [];
  const controller = new AbortController();
  for (const type of types) target.addEventListener(type, (event) => events.push(event), { signal: controller.signal });
  afterTest(() => controller.abort());
  return events;
}

/** A live list of the errors reported as uncaught during this test, which would otherwise fail it. */
export function recordUncaught() {
  const errors = [];
  const { reportError } = globalThis;
  globalThis.reportError = (error) => errors.push(error);
  afterTest(() => (globalThis.reportError = reportError));
  return errors;
}

/** The CSS zoom of an element and of all around it. */
function zoomOf(element) {
  const parent = element.assignedSlot ?? element.parentElement ?? element.getRootNode().host;
  return element.currentCSSZoom ?? Number(getComputedStyle(element).zoom) * (parent ? zoomOf(parent) : 1);
}

/** An element's box in the pixels of the pointer. A browser with no `currentCSSZoom` leaves the zoom out of it. */
export function boxOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const zoom = 'currentCSSZoom' in element ? 1 : zoomOf(element);
  return new DOMRect(x * zoom, y * zoom, width * zoom, height * zoom);
}

/** The focused element, through shadow roots. */
export function deepActiveElement(root = document) {
  let element = root.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export async function loadFixture(path) {
  const response = await fetch(`/test/fixtures/${path}`);
  if (!response.ok) throw new Error(`There is no fixture ${path}`);
  return path.endsWith('.json') ? response.json() : response;
}

/** A frame that covers the page, so that a point in it is the same point of the page. Gives its document. */
export async function mountFrame() {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html><body>' });
  frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0; background: white';
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  afterTest(() => frame.remove());
  frame.contentWindow.focus();
  return frame.contentDocument;
}
