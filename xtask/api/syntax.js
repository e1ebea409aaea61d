// Writes the types and signatures of rustdoc's JSON as Rust, without the names of arguments.

/** @type {(items: string[], open: string, close?: string) => string} */
const wrap = (items, open, close = '') => (items.length > 0 ? `${open}${items.join(', ')}${close}` : '');

export class Syntax {
  #nameOf;

  /** @param {(id: number) => string} nameOf */
  constructor(nameOf) {
    this.#nameOf = nameOf;
  }

  /** @type {(type: any) => string} */
  type = (type) => {
    if (type === 'infer') return '_';
    const [[kind, it]] = Object.entries(type);
    switch (kind) {
      case 'generic':
      case 'primitive':
        return it;
      case 'resolved_path':
        return this.path(it);
      case 'tuple':
        return `(${it.map(this.type).join(', ')}${it.length === 1 ? ',' : ''})`;
      case 'slice':
        return `[${this.type(it)}]`;
      case 'array':
        return `[${this.type(it.type)}; ${it.len}]`;
      case 'borrowed_ref':
        return `&${it.lifetime ? `${it.lifetime} ` : ''}${it.is_mutable ? 'mut ' : ''}${this.type(it.type)}`;
      case 'raw_pointer':
        return `*${it.is_mutable ? 'mut' : 'const'} ${this.type(it.type)}`;
      case 'impl_trait':
        return `impl ${this.bounds(it)}`;
      case 'dyn_trait':
        return `dyn ${[...it.traits.map(this.#traitBound).sort(), it.lifetime].filter(Boolean).join(' + ')}`;
      case 'function_pointer':
        return `${this.#binder(it)}${this.function({ ...it, generics: { params: [], where_predicates: [] } })}`;
      case 'qualified_path':
        return `<${this.type(it.self_type)}${it.trait ? ` as ${this.path(it.trait)}` : ''}>::${it.name}${this.#arguments(it.args)}`;
      default:
        throw new Error(`xtask/api/syntax.js does not know the kind of type \`${kind}\``);
    }
  };

  /** @type {(path: any) => string} */
  path = ({ id, args }) => this.#nameOf(id) + this.#arguments(args);

  /** @type {(args: any) => string} */
  #arguments(args) {
    if (!args) return '';
    if (args.parenthesized) return this.#call(args.parenthesized.inputs, args.parenthesized.output);
    /** @type {(it: any) => string} */
    const term = (it) => it.lifetime ?? (it.type ? this.type(it.type) : ((it.const ?? it.constant)?.expr ?? '_'));
    /** @type {(it: any) => string} */
    const constraint = ({ name, binding }) =>
      binding.equality ? `${name} = ${term(binding.equality)}` : `${name}: ${this.bounds(binding.constraint)}`;
    return wrap([...args.angle_bracketed.args.map(term), ...args.angle_bracketed.constraints.map(constraint)], '<', '>');
  }

  /** @type {(inputs: any[], output: any) => string} */
  #call(inputs, output) {
    return `(${inputs.map(this.type).join(', ')})${output ? ` -> ${this.type(output)}` : ''}`;
  }

  /** @type {(it: any) => string} */
  #binder = ({ generic_params }) => wrap(generic_params.map((/** @type {any} */ it) => it.name), 'for<', '> ');

  /** @type {(bound: any) => string} */
  #traitBound = (bound) => `${this.#binder(bound)}${bound.modifier === 'maybe' ? '?' : ''}${this.path(bound.trait)}`;

  /** @type {(bounds: any[]) => string} */
  bounds(bounds) {
    /** @type {(it: any) => string} */
    const bound = (it) => it.outlives ?? (it.use ? `use<${it.use.flatMap(Object.values).join(', ')}>` : this.#traitBound(it.trait_bound));
    return bounds.map(bound).sort().join(' + ');
  }

  /** @type {(generics: any) => string} */
  parameters({ params }) {
    /** @type {(it: any) => string} */
    const parameter = ({ name, kind }) => {
      if (kind.const) return `const ${name}: ${this.type(kind.const.type)}`;
      return kind.type?.default ? `${name} = ${this.type(kind.type.default)}` : name;
    };
    return wrap(params.filter((/** @type {any} */ it) => !it.kind.type?.is_synthetic).map(parameter), '<', '>');
  }

  /**
   * Every bound by itself, so that it makes no difference where it was written.
   *
   * @type {(generics: any) => string}
   */
  conditions({ params, where_predicates }) {
    /** @type {string[]} */
    const all = [];
    for (const { name, kind } of params) {
      if (kind.type?.is_synthetic) continue;
      for (const bound of kind.type?.bounds ?? []) all.push(`${name}: ${this.bounds([bound])}`);
      for (const lifetime of kind.lifetime?.outlives ?? []) all.push(`${name}: ${lifetime}`);
    }
    for (const { bound_predicate: type, lifetime_predicate: lifetime } of where_predicates) {
      for (const bound of type?.bounds ?? []) all.push(`${this.#binder(type)}${this.type(type.type)}: ${this.bounds([bound])}`);
      for (const other of lifetime?.outlives ?? []) all.push(`${lifetime.lifetime}: ${other}`);
    }
    return wrap([...new Set(all)].sort(), ' where ');
  }

  /** @type {(it: any) => string} */
  function({ sig, generics, header }) {
    const start = `${header.is_async ? 'async ' : ''}${header.is_unsafe ? 'unsafe ' : ''}fn${this.parameters(generics)}`;
    const receiver = sig.inputs[0]?.[0] === 'self' ? 'self: ' : '';
    const call = this.#call(sig.inputs.map((/** @type {any[]} */ [, type]) => type), sig.output);
    return `${start}(${receiver}${call.slice(1)}${this.conditions(generics)}`;
  }
}
