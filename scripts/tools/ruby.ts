import { execFileSync } from "node:child_process";

const ask = (code: string): string => execFileSync("ruby", ["-e", `print ${code}`], { encoding: "utf8" });

/** Of the Ruby on the PATH. */
export const rubyVersion = (): string => ask("RUBY_VERSION");
export const rubyLibrary = (): string => ask('RbConfig::CONFIG["rubylibdir"]');
