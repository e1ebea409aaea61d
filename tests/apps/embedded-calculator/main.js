import init from "./pkg/embedded_calculator.js";

await init();
