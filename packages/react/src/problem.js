/**
 * Puts into words why a value could not cross.
 * @param {string} subject Such as `<Cart> got a bad prop`.
 * @param {string} name What the path starts from.
 * @param {import('./types.js').Problem} problem
 * @param {string} [type] The type of the whole value.
 */
export function describe(subject, name, [path, cause], type) {
  const inside = path === '.' ? '' : path;
  const text = `${cause instanceof Error ? cause.message : cause}`
    // What serde-wasm-bindgen passes on when it asks a primitive for its iterator.
    .replace(/.*Reflect\.get.*/, 'invalid type: expected a list or a map')
    .replace('unit value', 'null or undefined')
    .replace(/floating point `(.*?)(\.0)?`/, 'number $1');
  const whole = type ? ` (\`${name}\` is ${type})` : '';
  return new TypeError(`${subject} \`${name}${/^[^[]/.test(inside) ? '.' : ''}${inside}\`: ${text}${whole}`);
}
