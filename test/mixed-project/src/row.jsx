/** @jsxRuntime classic */
/** @jsx h */
import { h } from "./html.js";

export class Row {
  field item :param;

  ADJUST {
    if (item === null) throw new RangeError("A row needs an item");
  }

  render() {
    return <li>{item.describe()}</li>;
  }
}
