import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { packageRoot } from "../../src/project/assets.ts";
import { folderWith } from "../support/folders.ts";
import { CONDITIONAL, printing } from "../support/slow-code.ts";

test("set up as the manual says, Neovim shows a finding of `hasten lsp` and applies its fix", () => {
  const manual = fs.readFileSync(path.join(packageRoot(), "docs/editor.md"), "utf8");
  const folder = folderWith({
    "a é.rb": printing(`"😀", ${CONDITIONAL.slow}`),
    "init.lua": /```lua\n([^]*?)```/.exec(manual)?.[1] ?? "",
    "bin/hasten": `#!/bin/sh\nexec "${process.execPath}" "${path.join(packageRoot(), "dist/cli.cjs")}" "$@"\n`,
  });
  fs.chmodSync(path.join(folder, "bin/hasten"), 0o755);
  const PATH = [path.join(folder, "bin"), process.env.PATH].join(path.delimiter);
  const env = { ...process.env, PATH, XDG_CACHE_HOME: folder, XDG_STATE_HOME: folder };

  const script = path.join(packageRoot(), "test/fixtures/server/neovim.lua");
  const args = ["--headless", "--clean", "-n", "-u", "init.lua", "a é.rb", "-S", script];
  const printed = execFileSync("nvim", args, { cwd: folder, env, encoding: "utf8", stdio: "pipe", timeout: 150_000 });
  assert.equal(printed, CONDITIONAL.rule);
  assert.equal(fs.readFileSync(path.join(folder, "a é.rb"), "utf8"), printing(`"😀", ${CONDITIONAL.fast}`));
});
