// To add a measure, write a function like those in this folder and list it in MEASURES.
import { bridge } from "./bridge.js";
import { graphql } from "./graphql.js";
import { growth } from "./growth.js";
import { leaf } from "./leaf.js";
import { memory } from "./memory.js";
import { rebuild } from "./rebuild.js";
import { scaling } from "./scaling.js";
import { server } from "./server.js";
import { size } from "./size.js";
import { speed } from "./speed.js";
import { startup } from "./startup.js";
import { typing } from "./typing.js";

/**
 * @typedef {object} Context
 * @property {import("../options.js").Options} options
 * @property {string[]} entries the names of the chosen entries, built unless no measure opens them
 * @property {import("playwright-core").Browser} browser
 * @property {string} origin the server; a built entry is at `/<name>/`
 * @property {(name: string, ready: string) => Promise<import("../browser.js").Tab>} open
 *   loads a built entry and waits for the selector `ready`
 *
 * @typedef {object} Result
 * @property {unknown} data goes into the JSON under the measure's name
 * @property {import("../summary.js").Charts} [charts] go into results.json
 * @property {string[]} tables
 * @property {import("../report.js").Target[]} targets
 *
 * @typedef {(context: Context) => Promise<Result>} Measure
 */

/** @type {Record<string, Measure>} */
export const MEASURES = {
  speed,
  memory,
  startup,
  size,
  scaling,
  leaf,
  bridge,
  rebuild,
  server,
  graphql,
  growth,
  typing,
};

/** The measures that build an app of their own, and open no entry. */
export const SELF_CONTAINED = [leaf, growth, typing];
