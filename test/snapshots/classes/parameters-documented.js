/**
 * @template T
 * @param {T} value
 * @param {number} [size]
 */
export class Box(field value, size = 1, /** @type {string} */ field label :public) :reader {
  /** @type {number[]} */
  field slots :public = Array(size);
}
