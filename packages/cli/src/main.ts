import { UsageError } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";
import { commandHelp, generalHelp } from "./help.ts";

const isHelp = (arg: string | undefined): boolean => arg === "--help" || arg === "-h";

/** Exits with 1 for a fault in the user's files, and with 2 for a wrong call. */
export async function main([name, ...args]: string[]): Promise<void> {
  if (name === "help") return main(args.length > 0 ? [args[0]!, "--help"] : ["--help"]);
  if (isHelp(name)) return console.log(await generalHelp());
  if (name === "--version" || name === "-v") return console.log((await import("@corinna/host/options")).VERSION);
  if (name === undefined) return fail(2, await generalHelp());
  if (!Object.hasOwn(COMMANDS, name))
    return fail(2, `corinna: There is no command "${name}".\n\n${await generalHelp()}`);

  const command = await COMMANDS[name]!();
  // A command without flags of its own hands its later arguments on.
  if (command.flags ? args.some(isHelp) : isHelp(args[0])) return console.log(commandHelp(name, command));
  try {
    const status = await command.run(args);
    if (typeof status === "number") process.exitCode = status;
  } catch (error) {
    if (error instanceof UsageError) fail(2, `corinna: ${error.message}\nUsage: corinna ${name} ${command.usage}`);
    else fail(1, (await import("./report.ts")).describeError(error));
  }
}

function fail(status: number, message: string): void {
  console.error(message);
  process.exitCode = status;
}
