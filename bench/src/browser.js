// Chromium, and what can be done to and measured on any page in it.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { HARNESS_MARK, TRACE_CATEGORIES, timeClick } from "./trace.js";

const CHROMIUM_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

export function launch() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = CHROMIUM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath)
    throw new Error("no Chromium on PATH; install it or set CHROMIUM to its path");
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--js-flags=--expose-gc",
      "--enable-blink-features=ForceEagerMeasureMemory",
    ],
  });
}

/** Runs in the page. `Runtime.queryObjects` could find the memories, but may crash the renderer. */
function recordWasmMemories() {
  /** @type {unknown[]} */
  const wasmMemories = [];
  Object.assign(globalThis, { wasmMemories });
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...args) => {
    const result = await instantiate(...args);
    wasmMemories.push(result.instance.exports.memory);
    return result;
  };
}

/** One page in a renderer process of its own, with an empty cache. */
export class Tab {
  /** @type {boolean | undefined} */
  static #reportIncludesWasm;
  /** The URL paths the page has asked for. @type {string[]} */
  requested = [];
  /** @type {Error | undefined} */
  #pageError;
  #world = 0;

  /**
   * @param {string} name
   * @param {import("playwright-core").Page} page
   * @param {import("playwright-core").CDPSession} devtools
   */
  constructor(name, page, devtools) {
    this.name = name;
    this.page = page;
    this.devtools = devtools;
    page.on("pageerror", (error) => (this.#pageError ??= error));
    // Closing fails the calls that would otherwise wait for ever.
    page.on("crash", () => void page.close());
    page.on("request", (request) => this.requested.push(new URL(request.url()).pathname));
  }

  /**
   * @param {import("playwright-core").Browser} browser
   * @param {string} name
   */
  static async blank(browser, name) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript(recordWasmMemories);
    return new Tab(name, page, await page.context().newCDPSession(page));
  }

  /**
   * @param {string} url
   * @param {string} ready a selector that matches once the app has started
   */
  async load(url, ready) {
    await this.page.goto(url);
    const { frameTree } = await this.devtools.send("Page.getFrameTree");
    const world = await this.devtools.send("Page.createIsolatedWorld", {
      frameId: frameTree.frame.id,
    });
    this.#world = world.executionContextId;
    const deadline = Date.now() + 30_000;
    while (!(await this.evaluate((selector) => !!document.querySelector(selector), ready))) {
      if (Date.now() > deadline) throw new Error(`${this.name}: ${ready} never appeared`);
      await this.settle();
    }
    await this.settle();
    await this.evaluate(async () => void (await document.fonts.ready));
  }

  /**
   * Calls `fn` in the page, in a world of its own: the app shares no globals or DOM wrappers with it.
   * @template {unknown[]} A
   * @template R
   * @param {(...args: A) => R} fn
   * @param {A} args
   * @returns {Promise<Awaited<R>>}
   */
  async evaluate(fn, ...args) {
    const { result, exceptionDetails } = await this.devtools.send("Runtime.evaluate", {
      expression: `(${fn})(...${JSON.stringify(args)})`,
      contextId: this.#world,
      awaitPromise: true,
      returnByValue: true,
    });
    if (this.#pageError) throw new Error(`${this.name} threw: ${this.#pageError.stack}`);
    if (exceptionDetails)
      throw new Error(`${this.name}: ${exceptionDetails.exception?.description}`);
    return result.value;
  }

  /** Waits until what is pending has been painted. The marks keep this wait out of script time. */
  settle() {
    return this.evaluate(async (mark) => {
      console.timeStamp(mark);
      for (let frame = 0; frame < 2; frame++) {
        await new Promise((resolve) =>
          requestAnimationFrame(() => resolve(console.timeStamp(mark))),
        );
      }
    }, HARNESS_MARK);
  }

  /**
   * Moves the mouse onto an element, and returns the function that clicks it and waits for paint.
   * @param {string} selector
   */
  async aim(selector) {
    const point = await this.evaluate((selector) => {
      const element = document.querySelector(selector);
      if (!element) throw new Error(`nothing matches ${selector}`);
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, selector);
    await this.page.mouse.move(point.x, point.y);
    return async () => {
      await Promise.all([this.page.mouse.down(), this.page.mouse.up()]);
      await this.settle();
    };
  }

  /**
   * Clicks an element with the mouse, under a trace.
   * @param {string} selector
   * @param {number} slowdown CPU throttling factor
   */
  async timeClick(selector, slowdown = 1) {
    const click = await this.aim(selector);
    await this.collectGarbage();
    await this.settle();
    const events = await this.trace(async () => {
      await this.devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
      await click();
      await this.devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
    });
    return timeClick(events);
  }

  /**
   * The events of Chromium's trace while `work` runs.
   * @param {() => Promise<void>} work
   */
  async trace(work) {
    /** @type {import("./trace.js").TraceEvent[]} */
    const events = [];
    /** @param {{ value: any[] }} chunk */
    const collect = ({ value }) => value.forEach((event) => events.push(event));
    this.devtools.on("Tracing.dataCollected", collect);
    await this.devtools.send("Tracing.start", {
      traceConfig: { includedCategories: TRACE_CATEGORIES, excludedCategories: ["*"] },
    });
    await work();
    const complete = new Promise((resolve) =>
      this.devtools.once("Tracing.tracingComplete", resolve),
    );
    await this.devtools.send("Tracing.end");
    await complete;
    this.devtools.off("Tracing.dataCollected", collect);
    return events;
  }

  collectGarbage() {
    return this.evaluate(() => void globalThis.gc?.());
  }

  /** Bytes in use after garbage collection: in all, and the part that is wasm memory. */
  async memory() {
    await this.settle();
    const reported = await this.#reportedMemory();
    const wasm = await this.#wasmMemory();
    Tab.#reportIncludesWasm ??= await this.#probeWasmAccounting(reported);
    return { total: Tab.#reportIncludesWasm ? reported : reported + wasm, wasm };
  }

  /** @returns {Promise<number>} */
  async #reportedMemory() {
    for (let pass = 0; pass < 3; pass++) await this.collectGarbage();
    const { result } = await this.devtools.send("Runtime.evaluate", {
      expression: "performance.measureUserAgentSpecificMemory().then(({ bytes }) => bytes)",
      awaitPromise: true,
    });
    if (typeof result.value !== "number") {
      throw new Error(`cannot measure memory: ${result.description}`);
    }
    return result.value;
  }

  /**
   * Chromium 156 leaves wasm memory out of its report, but nothing promises that. So add 64 MB and look.
   * @param {number} reported
   */
  async #probeWasmAccounting(reported) {
    const expression = "new WebAssembly.Memory({ initial: 1024 })";
    await this.devtools.send("Runtime.evaluate", { expression, objectGroup: "probe" });
    const grown = (await this.#reportedMemory()) - reported;
    await this.devtools.send("Runtime.releaseObjectGroup", { objectGroup: "probe" });
    return grown > 32 * 2 ** 20;
  }

  /** @returns {Promise<number>} */
  async #wasmMemory() {
    const expression = "wasmMemories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0)";
    const { result } = await this.devtools.send("Runtime.evaluate", { expression });
    return result.value;
  }

  close() {
    return this.page.close();
  }
}
