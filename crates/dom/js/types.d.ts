/** Text, a number, a boolean or a JavaScript object from Rust; `undefined` if absent. */
export type Value = any;

/** A dynamic part of a template. `operations.js` lists the kinds. */
export interface Hole {
  kind: string;
  /** Content has one only if it must stay out of the document. */
  name: string;
  /** Its element, as an index into a block's `nodes`. */
  node: number;
  /** For content: the static node that follows it, if any. */
  next?: number;
  /** For content: whether its element has nothing else. */
  isAlone: boolean;
  /** For content: whether `next` is text. */
  precedesText: boolean;
}

/** A template, built for one namespace. */
export interface Template {
  /** What each block is a copy of. */
  original: Node;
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
  /** Where the listeners are: the nodes of the first block and of portals, with how many use each. */
  containers: Map<Node, number>;
  /** The documents and shadow roots that the containers are in. `hence-style` reads it too. */
  trees: Set<Node>;
  /** Each is called with a tree that has been added. `hence-style` adds one too. */
  treeWatchers: Set<(tree: Node) => void>;
  /** The property that leads from a block's root node to the block. */
  key: symbol;
  /** The event types that it hears, each with the flags of `events.js`. */
  events: Map<string, number>;
  listener: (event: Event) => void;
  /** Calls into Rust. `codes.js` lists what for. */
  callRust: (reason: number, block?: number, hole?: number, entry?: number, event?: Event) => boolean;
  /** By number: the source, and the template built from it for each namespace. */
  templates: { source: string; built: Record<string, Template> }[];
  /** Whether a node is being moved, so that the focus events are not the user's. */
  isMoving?: boolean;
  timer?: ReturnType<typeof setTimeout>;
  /** What brings the next slice of a transition, while that is on its way. */
  port?: MessagePort;
  fallback?: Node;
  /** The error that it is closing with. */
  failure?: string;
}
