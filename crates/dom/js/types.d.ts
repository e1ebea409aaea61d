/** Text, a number, a boolean or a JavaScript object from Rust; `undefined` if absent. */
export type Value = any;

/** A dynamic part of a template. `crates/runtime/src/host/template.rs` lists the kinds. */
export interface Hole {
  kind: string;
  name: string;
  /** Its element, as an index into a block's `nodes`. */
  node: number;
  /** For content: the static node that follows it, or 0 if it comes last. */
  next: number;
  /** For content: whether its element has nothing else. */
  isAlone: boolean;
  /** For content: whether `next` is text. */
  precedesText: boolean;
}

/** A template, built for one namespace. */
export interface Template {
  prototype: Node;
  /** How to reach each of a block's `nodes` after the first: `n` is the sibling after node `n`, and `~n` its first child. */
  steps: number[];
  holes: Hole[];
  hasOption: boolean;
}

/** A copy of a template, a text node or a container. */
export interface Block {
  id: number;
  template: Template;
  /** The root, then the nodes that holes need and those on the way to them. */
  nodes: any[];
  /** The block that it is inside in the component tree, and the element there that holds it. */
  parent?: Block;
  holder: any;
  /** By hole, the text nodes beside other content; by hole and token, the listeners of spreads. */
  extras?: Record<string, any>;
}

export interface Root {
  /** Its place among the open roots. */
  id: number;
  /** The function table of its wasm module, which tells modules apart. */
  table: WebAssembly.Table;
  /** By number. The first is the element that it is mounted in. */
  blocks: Block[];
  /** The first block, and those of portals: where the listeners are. */
  containers: Set<Block>;
  /** The property that leads from a block's root node to the block. */
  key: symbol;
  /** The event types that it hears, and whether each has a capture handler. */
  events: Map<string, boolean>;
  listener: (event: Event) => void;
  /** Calls into Rust. `crates/dom/src/host.rs` lists what for. */
  call: (what: number, block?: number, hole?: number, entry?: number, event?: Event) => boolean;
  /** By number: the source, and the template built from it for each namespace. */
  templates: { source: string; built: Record<string, Template> }[];
  /** Whether a node is being moved, so that the focus events are not the user's. */
  isMoving?: boolean;
  timer?: ReturnType<typeof setTimeout>;
  fallback?: Node;
  /** The error that it is closing with. */
  failure?: string;
}
