import init from "./pkg/notes.js";

await init();
