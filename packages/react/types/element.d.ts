import type { LoadOptions, PropsByName } from './shared.js';

export interface ElementOptions extends LoadOptions {
  /** Whether to render in a shadow root. By default only a component with `Element` props does, since slots need one. */
  shadow?: boolean;
  /** CSS for the shadow root. */
  styles?: string;
}

/** Loads the wasm and registers one of its components as the custom element `tag`. On a server it does nothing. */
export function defineElement<Module extends object>(
  tag: `${string}-${string}`,
  module: Module,
  name: keyof PropsByName<Module> & string,
  options?: ElementOptions,
): Promise<void>;
