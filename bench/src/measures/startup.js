// Time from the request for the page to its first frame with working buttons, on an empty cache.
import { Tab } from "../browser.js";
import { table, withSpread } from "../report.js";
import { interleave, mapValues, summarise } from "../stats.js";
import { chart } from "../summary.js";

/** Runs in the page before its own scripts. */
function markWhenStarted() {
  const check = () => {
    if (!document.getElementById("run")) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => performance.mark("started")));
  };
  const observer = new MutationObserver(check);
  // Plain JS has its buttons in the HTML, so first wait for the scripts to have run.
  document.addEventListener("DOMContentLoaded", () => {
    observer.observe(document, { childList: true, subtree: true });
    check();
  });
}

/** @type {import("./index.js").Measure} */
export async function startup({ browser, entries, origin, options }) {
  const samples = await interleave(entries, Math.ceil(options.samples * 0.6), async (name) => {
    const tab = await Tab.blank(browser, name);
    await tab.page.addInitScript(markWhenStarted);
    await tab.load(`${origin}/${name}/`, "#run");
    const time = await tab.evaluate(() => {
      const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (
        performance.getEntriesByType("navigation")
      );
      return performance.getEntriesByName("started")[0].startTime - navigation.requestStart;
    });
    await tab.close();
    return time;
  });
  const data = mapValues(samples, summarise);
  const rows = [
    ["", ...entries],
    ["request to first frame", ...Object.values(data).map(withSpread)],
  ];
  const charts = { startup: chart(entries, (name) => data[name].median) };
  return { data, charts, tables: [table("Start-up, ms", rows)], targets: [] };
}
