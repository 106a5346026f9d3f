const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = workspace.getConfiguration("heaplang").get("path");
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "heaplang" }));
  client = new LanguageClient("heaplang", "HeapLang", { command, args: ["lsp"] }, { documentSelector });
  return client.start();
};

exports.deactivate = () => client?.stop();
