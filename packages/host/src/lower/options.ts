import type { ModuleFormat } from "../module-format.ts";

export interface LowerOptions {
  filename: string;
  /** The format of the result. By default, imports and exports stay as they are written. */
  format?: ModuleFormat;
  /** The file is an ES module that is converted only so that it can be loaded, and must act as one. */
  actsAsModule?: boolean;
  /** `"preserve"` leaves JSX to a later tool. By default it becomes calls, as the nearest tsconfig.json says. */
  jsx?: "preserve";
  /** `"node"` also replaces `using`, which Node 20 cannot run. By default a later tool does that. */
  target?: "node";
  /** `"preserve"` leaves decorators to a later tool, and `"preserve standard"` does unless tsconfig.json asks for legacy ones. */
  decorators?: "preserve" | "preserve standard";
}
