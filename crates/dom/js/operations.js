// Generated from `crates/runtime/src/host/operations.rs` by:
// HENCE_GENERATE=1 cargo test -p hence-runtime operations && npm run bundle

// Operations, with their operands.

/** `template, source: value`. It comes before a template's first `CREATE`. */
export const DEFINE = 0;
/** `block, place, template`, then a value for each hole that has one. */
export const CREATE = 1;
/** `block, place, text: value` */
export const CREATE_TEXT = 2;
/** `block, hole, value` */
export const SET = 3;
/** `block, text: value` */
export const SET_TEXT = 4;
/** `block, hole, token: value, value`. The token is a hole's kind and name. */
export const SPREAD = 5;
/** `block, place` */
export const MOVE = 6;
/** `count`, then that many blocks. */
export const REMOVE = 7;
/** `block` */
export const FORGET = 8;
/** `block, owner: place, target: value` */
export const CREATE_CONTAINER = 9;
/** `block`, then 1 to hide it or 0 to show it. */
export const SET_HIDDEN = 10;

// A value starts with one of these, or with its text's length.

/** No value. */
export const ABSENT = -1;
/** The boolean `false`. */
export const FALSE = -2;
/** The boolean `true`. */
export const TRUE = -3;
/** The next word, signed. */
export const INTEGER = -4;
/** The list's next object. */
export const OBJECT = -5;

// The first character of a template's token: `Token` and `HoleKind`.

export const ATTRIBUTE_HOLE = "@";
export const CAPTURE_HOLE = "^";
export const CHILD_HOLE = "{";
export const CLOSE_TAG = ">";
export const CONTROLLED_HOLE = "$";
export const LISTENER_HOLE = "+";
export const OPEN_TAG = "<";
export const PROPERTY_HOLE = ".";
export const REF_HOLE = "&";
export const SPREAD_HOLE = "*";
export const STATIC_ATTRIBUTE = "=";
export const STATIC_TEXT = "\"";
export const STYLE_HOLE = ":";

// How bad a reported problem is: `Severity`.

export const WARNING = 0;
export const ERROR = 1;
export const FATAL = 2;
