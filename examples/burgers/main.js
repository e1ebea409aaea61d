import init from "./pkg/burgers.js";

await init();
