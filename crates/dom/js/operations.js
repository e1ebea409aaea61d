// The codes of an update. `crates/runtime/src/host/decode.rs` describes the operations.

export const DEFINE = 0;
export const CREATE = 1;
export const CREATE_TEXT = 2;
export const SET = 3;
export const SET_TEXT = 4;
export const SPREAD = 5;
export const MOVE = 6;
export const REMOVE = 7;
export const FORGET = 8;
export const CREATE_CONTAINER = 9;
export const SET_HIDDEN = 10;

// A value starts with one of these, or with the length of its text.
export const ABSENT = -1;
export const TRUE = -3;
export const INTEGER = -4;
export const OBJECT = -5;
