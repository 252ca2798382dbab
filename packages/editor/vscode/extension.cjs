// The tsserver plugin is named in package.json, and needs no code here. This wakes whichever TypeScript the editor has.
const { dirname, join } = require("node:path");
const { extensions, Uri } = require("vscode");

exports.activate = async (context) => {
  let registration;
  const register = async () => {
    const native = await extensions.getExtension("TypeScriptTeam.native-preview")?.activate();
    // Its releases before 7.1 have no content mappers.
    registration ??= native?.registerContentMappers?.(context.extension.id, [contentMapper()]);
  };
  context.subscriptions.push(extensions.onDidChange(register), { dispose: () => registration?.dispose() });
  // By itself, VS Code's own extension starts only for the standard languages.
  await Promise.all([extensions.getExtension("vscode.typescript-language-features")?.activate(), register()]);
};

/** A project's tsconfig.json names its own mapper. The one that we carry is for files outside any project. */
function contentMapper() {
  const path = require.resolve("corinna/package.json");
  const { name, version, typescript } = require(path);
  const { exec, ...rest } = typescript.contentMapper;
  const manifest = {
    ...rest,
    name,
    version,
    exec: [process.execPath, join(dirname(path), exec[1])],
    cwd: Uri.file(dirname(path)),
  };
  return { extensions: rest.extensions, inferredProjectContribution: { manifest } };
}
