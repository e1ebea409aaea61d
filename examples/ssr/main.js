import init from "./pkg/ssr.js";

await init();
