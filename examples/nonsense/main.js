import init, { start } from "./pkg/nonsense.js";

await init();
// `?seed=7` repeats the page's choices of articles and adverbs.
const seed = new URLSearchParams(location.search).get("seed");
start(seed ? Number(seed) : Math.random() * 2 ** 32);
