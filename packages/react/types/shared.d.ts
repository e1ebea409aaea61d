export interface LoadOptions {
  /** Where the `.wasm` file is. By default it is beside wasm-pack's JavaScript, where bundlers find it. */
  url?: string | URL;
}

/** By name, the props of each component that a wasm-pack module exports. */
export type PropsByName<Module> = {
  [Key in keyof Module as Key extends `hence_component_${infer Name}` ? Name : never]: Module[Key] extends () => { props?: infer Props }
    ? Props
    : never;
};
