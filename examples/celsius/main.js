import init from "./pkg/celsius.js";

await init();
