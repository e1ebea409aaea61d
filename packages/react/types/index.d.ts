import type { FunctionComponent } from 'react';
import type { LoadOptions, PropsByName } from './shared.js';

export type { LoadOptions };

export interface BridgeOptions<Module> extends LoadOptions {
  /** For a component that must be in a real element, such as rows in a `tbody`: that element's tag. */
  wrappers?: { [Name in keyof PropsByName<Module>]?: keyof HTMLElementTagNameMap | 'g' };
}

declare const types: unique symbol;

/** A Rust store, to pass to {@link useStore}. */
export interface Store<State, Action> {
  readonly [types]: (action: Action) => State;
}

export type Bridge<Module> = {
  [Name in keyof PropsByName<Module>]: FunctionComponent<PropsByName<Module>[Name]>;
} & {
  [Key in keyof Module as Key extends `hence_store_${infer Name}` ? Name : never]: Module[Key] extends () => {
    state: infer State;
    action: infer Action;
  }
    ? Store<State, Action>
    : never;
};

/**
 * The components and stores that a wasm-pack module exports. Call it once, outside any component.
 * The wasm is downloaded when the first of them renders, which suspends until it has arrived.
 */
export function bridge<Module extends object>(module: Module, options?: BridgeOptions<Module>): Bridge<Module>;

/** Downloads the wasm now, unless that has been done. On a server it does nothing. */
export function preload(module: object, options?: LoadOptions): Promise<void>;

/** The state of a Rust store, and a stable function that sends it an action or a new value. */
export function useStore<State, Action>(store: Store<State, Action>): [State, (action: Action) => void];

/** The same for a part of the state. A change renders the component only if the part is not `Object.is` the last. */
export function useStore<State, Action, Part>(
  store: Store<State, Action>,
  select: (state: State) => Part,
): [Part, (action: Action) => void];
