// Hence's store, in the fixture's page. It answers with the `Debug` text of the generated types,
// so what is compared is what a component would get.

export class Hence {
  #page;

  /** An empty store: on a mock network, or on the server at this URL. */
  static async reset(page, server) {
    const hence = new Hence();
    hence.#page = page;
    await hence.run({ do: 'reset', server });
    return hence;
  }

  async run(command) {
    const answer = JSON.parse(await this.#page.evaluate((json) => globalThis.command(json), JSON.stringify(command)));
    return answer?.debug ? parseDebug(answer.debug) : answer;
  }
}

const ESCAPES = { n: '\n', r: '\r', t: '\t', 0: '\0' };

function parseDebug(text) {
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|[\w.+-]+|[^\s,:]/g);
  const take = (token) => tokens[0] === token && tokens.shift();

  function until(end, item) {
    const items = [];
    while (!take(end)) items.push(item());
    return items;
  }

  function field() {
    const name = tokens.shift().replace(/(?<=[a-z])_(.)/g, (_, letter) => letter.toUpperCase());
    const content = value();
    // A spread has no fields of its own to compare.
    return [content?.[REFERENCE] || name === 'typename' ? `__${name}` : name, content];
  }

  function value() {
    if (take('[')) return until(']', value);
    if (take('(')) return until(')', value);
    const token = tokens.shift();
    if (token.startsWith('"')) {
      const unescape = (_, code, letter) => (code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPES[letter] ?? letter));
      return token.slice(1, -1).replace(/\\(?:u\{(\w+)\}|(.))/g, unescape);
    }
    if (/^(true|false|-?\d.*)$/.test(token)) return JSON.parse(token);
    if (take('{')) {
      // What is selected on an interface's concrete type is in `on`, and in Relay beside the rest.
      const { on, ...fields } = Object.fromEntries(until('}', field));
      return { ...fields, ...on };
    }
    return take('(') ? variant(token, until(')', value)[0]) : unitVariant(token);
  }

  return value();
}

const REFERENCE = Symbol('reference');

function variant(name, content) {
  if (name === 'Ok') return { ok: true, value: content };
  if (name === 'Err') return { ok: false };
  if (name === 'FragmentRef') return { [REFERENCE]: true };
  if (name === 'Object') return Object.fromEntries(content);
  if (name === 'Unselected') return {};
  return content;
}

function unitVariant(name) {
  return ['None', 'Null'].includes(name) ? null : name.replace(/(?<=.)[A-Z]/g, '_$&').toUpperCase();
}
