export class Point {
  /** @type {number} */
  field x :param :reader;
  field y :param :reader = 0;
}
