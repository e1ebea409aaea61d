// Contract 1, with `Foreign` in `foreign.js` and `Stage.hide`. The other side is `crates/react/src`.
// No method of Rust's throws: an exception that comes out of one has stopped the module.

export interface Prop {
  name: string;
  kind: 'data' | 'event' | 'node' | 'render';
  /** In TypeScript. */
  type: string;
  required: boolean;
}

/** Why a value could not cross. The path is `.` or empty for the value itself. */
export type Problem = [path: string, cause: unknown];

/** What Rust calls. No method may throw: an exception that passes through Rust stops the module. */
export interface Host {
  emit(index: number, argument: unknown): void;
  refuse(index: number, problem: Problem): void;
  fill(stage: any, slot: HTMLElement, index: number, argument: unknown): void;
}

export interface RustComponent {
  schema(): string;
  /** Gives nothing if `target` has a root already. */
  mount(target: Node, host: Host, stage: { hide(slot: HTMLElement): void }): RustRoot | undefined;
}

export interface RustRoot {
  update(values: unknown[]): [index: number, problem: Problem] | undefined;
  unmount(): void;
  free(): void;
}

export interface RustStore {
  read(): [state: unknown, problem?: Problem];
  send(action: unknown): Problem | undefined;
  subscribe(changed: () => void): void;
}

/**
 * What `import * as module` gives for wasm-pack's output:
 * - `hence_contract_1(sentinel)`, after which that element hears `hence:error` if the module stops
 * - `hence_stop(message)`
 * - `hence_component_<Name>()`, which gives a `RustComponent`, and is declared as `{ props?: Props }`
 * - `hence_store_<name>()`, which gives a `RustStore`, and is declared as `{ state: State; action: Action }`
 */
export type Exports = Record<string, any>;
