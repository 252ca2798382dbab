/** @jsxRuntime classic */
/** @jsx h */
import { h } from "./html.js";

export class Badge {
  field text (:count: number, :noun: string = "items") {
    return `${count} ${noun}`;
  }

  render(): string {
    return <b>{text}</b>;
  }
}
