/** A pattern for MongoDB in which `text` is only text. It is anchored, so an index serves it as a range. */
export const startingWith = (text: string): RegExp =>
  new RegExp(`^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`);
