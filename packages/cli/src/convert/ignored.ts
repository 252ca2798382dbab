// Asks git what it ignores.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** The ignored files and folders under `top`, which holds `folders`. Without git, there are none. */
export function ignoredUnder(top: string, folders: string[]): Set<string> {
  const repositories = folders.filter((folder) => folder !== top && existsSync(join(folder, ".git")));
  // 0 means that git ignores the folder itself, and 128 that it is in no repository. Then only its own rules count.
  const isKept = git(top, "check-ignore", "-q", ".").status === 1;
  const own = isKept ? listIgnored(top) : listAsRepository(top);
  return new Set([...own, ...repositories.flatMap((folder) => listIgnored(folder))]);
}

function listAsRepository(folder: string): string[] {
  const empty = mkdtempSync(join(tmpdir(), "corinna-"));
  try {
    git(empty, "init", "-q", "--bare");
    return listIgnored(folder, `--git-dir=${empty}`, "--work-tree=.");
  } finally {
    rmSync(empty, { recursive: true });
  }
}

function listIgnored(folder: string, ...options: string[]): string[] {
  const { stdout } = git(
    folder,
    ...options,
    "ls-files",
    "-z",
    "--others",
    "--ignored",
    "--exclude-standard",
    "--directory",
  );
  return (stdout ?? "").split("\0").flatMap((name) => (name ? resolve(folder, name) : []));
}

function git(cwd: string, ...args: string[]): { status: number | null; stdout: string | null } {
  // A git hook sets these for its own repository, and a file monitor is a program that a repository may name.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  return spawnSync("git", ["-c", "core.fsmonitor=false", ...args], { cwd, env, encoding: "utf8", maxBuffer: Infinity });
}
