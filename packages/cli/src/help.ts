import type { Command } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";

export async function generalHelp(): Promise<string> {
  const commands = await Promise.all(
    Object.entries(COMMANDS).map(async ([name, load]): Promise<Row> => {
      const { usage, summary } = await load();
      return [`${name} ${usage}`, summary];
    }),
  );
  const flags: Row[] = [
    ["-h, --help", "Show this, or a command's own flags"],
    ["-v, --version", "Show the version"],
  ];
  return `Usage: corinna COMMAND\n\n${table(commands)}\n\n${table(flags)}`;
}

export function commandHelp(name: string, { usage, summary, flags }: Command): string {
  return `Usage: corinna ${name} ${usage}\n\n${summary}.${flags ? `\n\n${table(Object.entries(flags))}` : ""}`;
}

type Row = [term: string, meaning: string];

function table(rows: Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join("\n");
}
