import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { killGroup } from "../../src/bench/process/tree.ts";
import { installWorkbench, WORKBENCH_ENTRY, workbenchNode } from "./install.ts";

export interface WorkbenchOptions {
  /** An extension to install first. */
  readonly vsix?: string;
  /** The user's settings. */
  readonly settings?: Readonly<Record<string, unknown>>;
  /** Further arguments for code-server. */
  readonly args?: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
}

export interface Workbench {
  /** Always on loopback, such as `http://127.0.0.1:41234`. */
  readonly url: string;
  readonly password: string;
  stop(): Promise<void>;
}

const QUIET_SETTINGS = {
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  // Its question about the repository above examples/ would be the first thing that a newcomer sees.
  "git.enabled": false,
  "js/ts.tsserver.automaticTypeAcquisition.enabled": false,
  "telemetry.telemetryLevel": "off",
  "workbench.editor.useModal": "off",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

/** Makes a throw-away profile, and answers the arguments that choose it. */
function createProfile(home: string, settings: WorkbenchOptions["settings"]): string[] {
  const user = path.join(home, "data", "User");
  fs.mkdirSync(user, { recursive: true });
  fs.writeFileSync(path.join(user, "settings.json"), JSON.stringify({ ...QUIET_SETTINGS, ...settings }, null, 2));
  fs.writeFileSync(path.join(home, "config.yaml"), "auth: password\n");
  const paths = { config: "config.yaml", "user-data-dir": "data", "extensions-dir": "extensions" };
  return Object.entries(paths).map(([flag, name]) => `--${flag}=${path.join(home, name)}`);
}

/** Starts the browser workbench on a free port, behind a new password. */
export async function startWorkbench({ vsix, settings, args = [], env }: WorkbenchOptions): Promise<Workbench> {
  installWorkbench();
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "hasten-workbench-"));
  const password = randomBytes(12).toString("base64url");
  const command = [WORKBENCH_ENTRY, ...createProfile(home, settings)];
  const environment = {
    ...process.env,
    ...env,
    PASSWORD: password,
    EXTENSIONS_GALLERY: "{}",
    XDG_DATA_HOME: home,
    // Each of these would override the address, the password or the window to open.
    PORT: undefined,
    CODE_SERVER_HOST: undefined,
    HASHED_PASSWORD: undefined,
    VSCODE_IPC_HOOK_CLI: undefined,
  };
  if (vsix) execFileSync(workbenchNode(), [...command, "--install-extension", vsix], { env: environment });

  command.push("--bind-addr=127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-proxy", ...args);
  // In a process group of its own, so that its extension hosts end with it.
  const server = spawn(workbenchNode(), command, { env: environment, detached: true, stdio: "pipe" });
  const exited = once(server, "exit");
  const end = (): void => {
    process.off("exit", end);
    if (server.pid) killGroup(server.pid);
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once("exit", end);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + os.constants.signals[signal]));
  }

  const url = await new Promise<string>((resolve, reject) => {
    let log = "";
    const read = (chunk: Buffer): void => {
      log = (log + chunk.toString()).slice(-10_000);
      const address = /HTTP server listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (address) resolve(address);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    exited.then(() => reject(new Error(`The workbench did not start:\n${log}`)), reject);
  });

  return {
    url,
    password,
    async stop() {
      end();
      await exited;
    },
  };
}
