// The other side of each of these is in `crates/react/src`.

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
  mount(target: Node, host: Host, stage: { hide(slot: HTMLElement): void }): RustRoot;
}

export interface RustRoot {
  update(values: unknown[]): [index: number, problem: Problem] | undefined;
  unmount(): void;
  free(): void;
}

export interface RustStore {
  read(): unknown;
  send(action: unknown): void;
  subscribe(changed: () => void): void;
}

/** What `import * as module` gives for wasm-pack's output. */
export type Exports = Record<string, any>;
