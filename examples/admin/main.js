import init from "./pkg/admin.js";

await init();
