// What a scenario can reach, and the one driver that plays it for Hence and for React.

let log = [];
let requests = new Map();
let store = { value: 0, listeners: new Set() };

function request(key) {
  if (!requests.has(key)) requests.set(key, { status: 'pending', ...Promise.withResolvers() });
  return requests.get(key);
}

function answer(key, status) {
  request(key).status = status;
  request(key).resolve();
}

// Both libraries put work off only with these, so a page with none of them waiting is at rest.
const waiting = new Set();
const { setTimeout: later, clearTimeout: cancel, requestAnimationFrame: nextFrame } = globalThis;

function tracked(schedule, name) {
  return (work, delay, ...rest) => {
    const id = schedule(() => (waiting.delete(name + id), work(...rest)), delay);
    waiting.add(name + id);
    return id;
  };
}

globalThis.setTimeout = tracked(later, 'timer');
globalThis.clearTimeout = (id) => (waiting.delete(`timer${id}`), cancel(id));
globalThis.requestAnimationFrame = tracked(nextFrame, 'frame');
// React's scheduler prefers this to a message channel.
globalThis.setImmediate = (work) => setTimeout(work);
// Hence makes one for each slice of a transition.
globalThis.MessageChannel = class extends MessageChannel {
  constructor() {
    super();
    waiting.add(this);
    this.port1.addEventListener('message', () => waiting.delete(this));
  }
};

async function rest() {
  do await new Promise((resolve) => later(resolve, 2));
  while (waiting.size > 0);
}

/** Both libraries hide content in place. */
const isHidden = (node) => node.style?.getPropertyPriority('display') === 'important';
const shown = (node) => [...node.childNodes].filter((child) => !isHidden(child));

/** What the user can read, without the buttons. */
function words(node) {
  if (node instanceof Text) return node.data;
  return node.localName === 'button' ? '' : ` ${shown(node).map(words).join('')} `;
}

const text = (node) => words(node).replace(/\s+/g, ' ').trim();

/** Markup in which `+` marks each element that no earlier step showed. */
function markup(node, seen) {
  if (node instanceof Text) return node.data;
  const mark = seen.has(node) ? '' : '+';
  seen.add(node);
  // React leaves an empty `style` on what it has hidden and shown again.
  const attributes = [...node.attributes].filter(({ name, value }) => name !== 'style' || value);
  const written = attributes.map(({ name, value }) => ` ${name}="${value}"`).sort().join('');
  const inside = shown(node).map((child) => markup(child, seen)).join('');
  return `<${node.localName}${mark}${written}>${inside}</${node.localName}>`;
}

function control(id) {
  const found = document.getElementById(id);
  if (!found?.checkVisibility()) throw new Error(`#${id} is not on screen`);
  return found;
}

const actions = {
  click: (id) => control(id).click(),
  focus: (id) => control(id).focus(),
  type(id, value) {
    // React ignores a value that was set through the element's own property.
    Reflect.set(HTMLInputElement.prototype, 'value', value, control(id));
    control(id).dispatchEvent(new InputEvent('input', { bubbles: true }));
  },
  /** Gives the document state of its own, which `inspect` logs. */
  disturb() {
    const { scroller, modal, frame } = globalThis;
    scroller.scrollTop = 30;
    modal.showModal();
    frame.contentWindow.mark = 'kept';
  },
  inspect() {
    const { scroller, modal, frame } = globalThis;
    log.push(`scrolled ${scroller.scrollTop}, modal ${modal.matches(':modal')}, frame ${frame.contentWindow.mark}`);
  },
  resolve: (key) => answer(key, 'ready'),
  reject: (key) => answer(key, 'failed'),
  store(value) {
    store.value = Number(value);
    for (const listener of store.listeners) listener();
  },
};

/**
 * Mounts a scenario, takes its steps and unmounts it, and returns a record of each.
 * A step's actions, such as `click a, click b`, are apart only by microtasks.
 */
async function play(side, name, steps) {
  log = [];
  requests = new Map([['0', { status: 'ready' }]]);
  store = { value: 0, listeners: new Set() };
  const [container, outlet] = ['main', 'aside'].map((tag) => document.createElement(tag));
  const { body } = document;
  body.replaceChildren(container, outlet);

  // `screens` is each text that the page passed through; `painted`, those that a frame showed.
  let screens = [];
  let painted = [];
  const note = (list) => list.at(-1) !== text(body) && list.push(text(body));
  const observer = new MutationObserver(() => note(screens));
  observer.observe(body, { subtree: true, childList: true, characterData: true, attributes: true });
  let isPlaying = true;
  nextFrame(function everyFrame() {
    note(painted);
    if (isPlaying) nextFrame(everyFrame);
  });

  let unmount;
  const all = { ...actions, mount: () => (unmount = stage.sides[side](name, container)), unmount: () => unmount() };
  const seen = new WeakSet([body, container, outlet]);
  const trace = [];
  for (const step of ['mount', ...steps, 'unmount']) {
    [screens, painted] = [[text(body)], [text(body)]];
    for (const [action, ...args] of step.split(', ').map((part) => part.split(' '))) {
      all[action](...args);
      await Promise.resolve();
    }
    await rest();
    trace.push({
      step,
      log: log.splice(0),
      dom: markup(body, seen),
      text: text(body),
      hidden: [...body.querySelectorAll('*')].filter(isHidden).length,
      screens: screens.slice(1),
      painted: painted.slice(1),
    });
  }
  isPlaying = false;
  observer.disconnect();
  return trace;
}

export const stage = (globalThis.stage = {
  /** By library: mounts a scenario and returns the function that unmounts it. */
  sides: {},
  play,
  log: (line) => void log.push(line),
  screen: () => text(document.body),
  focused: () => document.activeElement.id,
  status: (key) => request(key).status,
  answered: (key) => request(key).promise,
  whenAnswered: (key, then) => void request(key).promise.then(() => then()),
  /** Takes longer than React's time slice, and logs when its task has ended. */
  work() {
    log.push('work');
    queueMicrotask(() => log.push('yield'));
    for (const end = performance.now() + 10; performance.now() < end; );
  },
  read: () => store.value,
  write: actions.store,
  subscribe: (listener) => void store.listeners.add(listener),
  unsubscribe: (listener) => void store.listeners.delete(listener),
});
