import { HostError } from "@corinna/host";

/** Runs when a bundler is given the function that makes our plugin, in place of the plugin. */
export function refuseUncalled(): never {
  throw new HostError("Corinna's plugin must be called. Write plugins: [corinna()].");
}
