import init from "./pkg/newsfeed.js";

await init();
