// Gives each command to relay-runtime and to Hence's store, and requires the same answer.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, graphqlSync } from 'graphql';
import { FIXTURE } from './compile.js';

const schema = buildSchema(readFileSync(join(FIXTURE, 'schema.graphql'), 'utf8'));

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * Sets aside what JavaScript and Rust cannot say alike: a field that is null, undefined or left out,
 * each side's bookkeeping (`__typename`, fragment references), and the shape of a caught error.
 */
function comparable(value, keepNulls) {
  if (Array.isArray(value)) return value.map((item) => comparable(item, keepNulls));
  if (!isObject(value)) return value ?? null;
  if (value.ok === false) return { ok: false };
  const kept = Object.entries(value).filter(([key, item]) => !key.startsWith('__') && (keepNulls || item != null));
  return Object.fromEntries(kept.map(([key, item]) => [key, comparable(item, keepNulls)]));
}

function agree(original, hence, what) {
  const [expected, actual] = [original, hence].map((value) => comparable(value));
  const message = `Hence differs from relay-runtime in ${what}:\n${JSON.stringify(actual)}\n${JSON.stringify(expected)}`;
  assert.deepEqual(actual, expected, message);
}

function merge(left, right) {
  if (Array.isArray(left)) return left.map((item, index) => merge(item, right[index]));
  if (!isObject(left) || !isObject(right)) return left;
  return { ...right, ...Object.fromEntries(Object.entries(left).map(([key, item]) => [key, merge(item, right[key])])) };
}

export class Both {
  #original;
  #hence;
  /** Every request so far, as each side sent it. */
  #requests = [[], []];

  constructor(original, hence) {
    this.#original = original;
    this.#hence = hence;
  }

  async #each(command) {
    return [await this.#original.run(command), await this.#hence.run(command)];
  }

  /** Gives relay-runtime's answer. */
  async #same(command) {
    const [original, hence] = await this.#each(command);
    agree(original, hence, command.do);
    this.#requests = await this.#each({ do: 'requests' });
    // Relay also sends `$connections`, which only the client uses.
    const [expected, sent] = this.#requests.map((list) => list.map(({ name, variables }) => ({ name, variables: { ...variables, connections: null } })));
    agree(expected, sent, 'the requests');
    return comparable(original, true);
  }

  get sent() {
    return this.#requests[0].length;
  }

  /**
   * Answers a request, by default the last, with one payload for both. graphql-js runs each side's
   * text on `rootValue`, which also checks that it is valid and asks for the same fields.
   */
  respond(rootValue, { index = this.sent - 1, edit = (body) => body } = {}) {
    const [original, hence] = this.#requests.map((list) => {
      const { text, variables } = list[index];
      return JSON.parse(JSON.stringify(graphqlSync({ schema, source: text, variableValues: variables, rootValue })));
    });
    assert(original.data, JSON.stringify(original));
    agree(original.data, hence.data, 'the fields asked for');
    return this.#same({ do: 'respond', index, body: edit(JSON.stringify(merge(original, hence))) });
  }

  /** Retains a query, fetches it, answers and reads it. */
  async load(name, variables, rootValue) {
    await this.#same({ do: 'retain', name, variables });
    await this.fetch(name, variables);
    await this.respond(rootValue);
    return this.read(name, variables);
  }

  /** Shows the fragment that a query spreads, and gives its data. */
  async mount(name, variables) {
    await this.#same({ do: 'mount', name, variables });
    return this.shown();
  }

  connection = (parent, key) => this.#same({ do: 'connectionId', parent, key });
  fail = (index = this.sent - 1) => this.#same({ do: 'fail', index });
  fetch = (name, variables, policy) => this.#same({ do: 'fetch', name, variables, policy });
  read = (name, variables) => this.#same({ do: 'read', name, variables });
  has = (name, variables) => this.#same({ do: 'has', name, variables });
  watch = (name) => this.#same({ do: 'watch', name });
  notices = () => this.#same({ do: 'notices' });
  release = (name) => this.#same({ do: 'release', name });
  collect = () => this.#same({ do: 'collect' });
  update = (...edits) => this.#same({ do: 'update', edits });
  mutate = (name, variables, options) => this.#same({ do: 'mutate', name, variables, ...options });
  subscribe = (name, variables) => this.#same({ do: 'subscribe', name, variables });
  shown = () => this.#same({ do: 'shown' });
  hasMore = () => this.#same({ do: 'hasMore' });
  page = (direction, count) => this.#same({ do: 'page', direction, count });
  refetch = (variables) => this.#same({ do: 'refetch', variables });
}
