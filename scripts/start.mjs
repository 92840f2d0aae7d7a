// `npm start`: shows Hasten at work on examples/, first in the terminal and then in an editor.
import path from "node:path";
import { exitCodeOf, findProgram, ROOT, run } from "./setup/commands.mjs";
import { installDependencies, main } from "./setup/project.mjs";

const EXAMPLES = path.join(ROOT, "examples");

await main(() => {
  installDependencies();
  run(process.execPath, ["esbuild.mjs"]);

  console.log("\n$ hasten check examples\n");
  // 1 means that there are findings, as there should be.
  if (exitCodeOf(process.execPath, ["dist/cli.cjs", "check", "examples"]) > 1) throw new Error("The check failed.");

  if (findProgram("code")) {
    console.log("\nOpening examples/ in VS Code, with Hasten loaded.");
    run("code", ["--new-window", `--extensionDevelopmentPath=${ROOT}`, EXAMPLES, path.join(EXAMPLES, "title.rb")]);
    return;
  }
  return import("tsx/esm/api")
    .then(({ tsImport }) => tsImport("./workbench/show.ts", import.meta.url))
    .then(({ showInBrowser }) => showInBrowser(EXAMPLES));
});
