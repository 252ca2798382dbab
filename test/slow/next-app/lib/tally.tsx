"use client";
import { useState } from "react";
import { double } from "./actions.ts";

class Marks {
  field count: number :param;

  toString(): string {
    return `tally ${"|".repeat(count)}.`;
  }
}

export function Tally() {
  const [count, setCount] = useState(1);
  return <button id="tally" onClick={() => double(count).then(setCount)}>{String(new Marks({ count }))}</button>;
}
