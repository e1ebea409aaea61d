import init from "./pkg/intl.js";

await init();
