import init from "./pkg/weather.js";

await init();
