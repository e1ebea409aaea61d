import init from "./pkg/todos.js";

await init();
