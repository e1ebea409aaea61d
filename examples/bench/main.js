import init from "./pkg/bench.js";

await init();
