// The tsserver plugin is named in package.json. This wakes whichever TypeScript the editor has, and tells it of renames.
const { dirname, join } = require("node:path");
const { commands, extensions, languages, Uri } = require("vscode");

const LANGUAGES = ["corinna", "corinnareact", "typescript", "typescriptreact", "javascript", "javascriptreact"];

exports.activate = async (context) => {
  let registration;
  const register = async () => {
    const native = await extensions.getExtension("TypeScriptTeam.native-preview")?.activate();
    // Its releases before 7.1 have no content mappers.
    registration ??= native?.registerContentMappers?.(context.extension.id, [contentMapper()]);
  };
  context.subscriptions.push(extensions.onDidChange(register), { dispose: () => registration?.dispose() });
  // By itself, VS Code's own extension starts only for the standard languages.
  const [classic] = await Promise.all([
    extensions.getExtension("vscode.typescript-language-features")?.activate(),
    register(),
  ]);
  const api = classic?.getAPI?.(0);
  if (api) context.subscriptions.push(languages.registerRenameProvider(LANGUAGES, renameAnnouncer(api)));
};

/** Sends the new name to our plugin, and then leaves the rename to the next provider, which is TypeScript's. */
function renameAnnouncer(api) {
  let isAsking = false;
  return {
    // VS Code asks for edits from the provider that answers this, onwards. So we pass on the answer of the others.
    async prepareRename(document, position) {
      if (isAsking) return undefined;
      isAsking = true;
      try {
        return await commands.executeCommand("vscode.prepareRename", document.uri, position);
      } catch {
        // The next provider refuses again, in its own words.
        return undefined;
      } finally {
        isAsking = false;
      }
    },
    provideRenameEdits(document, position, to) {
      const word = document.getWordRangeAtPosition(position, /[\w$\u0080-\uffff]+/);
      api.configurePlugin("corinna/typescript", { rename: word && { from: document.getText(word), to } });
      return undefined;
    },
  };
}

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
