import os from "node:os";
import path from "node:path";
import { writeBenchmarkFile } from "../../src/bench/file.ts";
import { measure } from "../../src/bench/measure.ts";
import type { Child } from "../../src/bench/process/child.ts";
import { EMBEDDED } from "../../src/bench/process/programs.ts";
import type { About } from "../../src/bench/protocol.ts";
import type { Run } from "../../src/bench/report.ts";
import { QUICK } from "../../src/bench/sampling.ts";
import type { LanguageId } from "../../src/engine/language.ts";
import { DEFAULT_SIZES } from "../../src/engine/rule.ts";
import { startHarness, withSession } from "../tools/harness.ts";
import { nodeProgram } from "../tools/node.ts";
import type { Pair } from "./subjects.ts";

/** The embedded Ruby takes longer to start than a workload takes to measure. The others start anew for each. */
export const WORKLOADS_PER_BOOT = 10;

/** A Ruby or a Node that measures workloads as `hasten bench` does, and may keep its process between them. */
export class Runtime {
  private child: Child | undefined;
  private uses = 0;

  constructor(
    /** As `--on` takes it. */
    readonly key: string,
    readonly language: LanguageId,
    private readonly choice: () => string,
    private readonly mostUses = 1,
  ) {}

  about(): Promise<About> {
    return this.started().ask("about");
  }

  /** Loads a workload, and lends `use` the means to measure it at any size. */
  async with<T>(pair: Pair, use: (at: (size: number) => Promise<Run>) => Promise<T>): Promise<T> {
    const { setup, slow, fast, sizes = DEFAULT_SIZES } = pair;
    const variants = Object.entries({ slow, fast }).map(([name, code]) => ({ name, code }));
    const { language } = this;
    const job = { language, source: writeBenchmarkFile(language, { setup, variants, sizes }), path: this.place() };
    try {
      return await withSession(this.started(), job, (session) => use((size) => measure(session, size, QUICK)));
    } catch (error) {
      this.uses = this.mostUses;
      throw error;
    } finally {
      if (++this.uses >= this.mostUses) await this.close();
    }
  }

  async close(): Promise<void> {
    await this.child?.close();
    [this.child, this.uses] = [undefined, 0];
  }

  private place(): string {
    return path.join(os.tmpdir(), this.language === "ruby" ? "workload.rb" : "workload.js");
  }

  private started(): Child {
    this.child ??= startHarness(this.language, this.choice(), this.place());
    return this.child;
  }
}

/** The first of each language is its main one, whose figures the messages give. */
export const RUNTIMES: readonly Runtime[] = [
  new Runtime("ruby", "ruby", () => "ruby"),
  new Runtime("embedded", "ruby", () => EMBEDDED, WORKLOADS_PER_BOOT),
  new Runtime("node20", "javascript", () => nodeProgram(20)),
  new Runtime("node24", "javascript", () => nodeProgram(24)),
];
