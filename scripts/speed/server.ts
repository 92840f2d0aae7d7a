/** The language server: how soon it answers an edit, and what a long session leaves in its memory. */
import fs from "node:fs";
import path from "node:path";
import { Range } from "vscode-languageserver";
import { formatCount } from "../../src/engine/words.ts";
import { packageRoot } from "../../src/project/assets.ts";
import { SETTLE_MS } from "../../src/server/settle.ts";
import { rubocop, type Peer } from "../tools/peers.ts";
import { Client } from "./client.ts";
import { RUBOCOP } from "./commands.ts";
import { filesIn, linesIn, rubyLibrary, rubyVersion, scratchFolder } from "./inputs.ts";
import { COMPARISON, duration, floor, megabytes, rival, type Effort, type Row, type Table } from "./page.ts";
import { hasten, median, percentile, probed, run, scriptPath, withArguments } from "./processes.ts";

const LINES = 3000;
const WARM_UP = 10;

/** Both Hasten and RuboCop report this line, and the edit to it shows in where the finding ends. */
const EDITED = 'name.gsub(/\\Aa/, "")';
const PLACE = EDITED.indexOf("a/");

/** Types a letter into the first line, or takes it back, and waits for the diagnostics that show it. */
async function keystroke(client: Client, name: string, count: number): Promise<void> {
  const added = (count + 1) % 2;
  const diagnostics = await client.change(name, Range.create(0, PLACE, 0, PLACE + 1 - added), "b".repeat(added));
  const ends = diagnostics.filter(({ range }) => range.start.line === 0).map(({ range }) => range.end.character);
  if (!ends.includes(EDITED.length + added) && !ends.includes("name.gsub".length)) {
    throw new Error(`the diagnostics do not show the edit: ${JSON.stringify(diagnostics.slice(0, 2))}`);
  }
}

async function latencies(server: Peer, file: string, edits: number): Promise<number[]> {
  const client = await new Client(server, path.dirname(file)).start();
  try {
    await client.open(path.basename(file), fs.readFileSync(file, "utf8"));
    const times: number[] = [];
    for (let count = 0; count < WARM_UP + edits; count += 1) {
      const started = performance.now();
      await keystroke(client, path.basename(file), count);
      times.push(performance.now() - started);
    }
    return times.slice(WARM_UP);
  } finally {
    client.stop();
  }
}

const codeLinesIn = (file: string): number => fs.readFileSync(file, "utf8").match(/^[ \t]*[^#\s]/gm)?.length ?? 0;

/** Of the library's files of about this length, the one with the most code, as many are mostly documentation. */
function libraryFileOf(lines: number): string {
  const near = filesIn(rubyLibrary(), ".rb").filter((file) => Math.abs(linesIn(file) / lines - 1) <= 0.2);
  const [file] = near.sort((a, b) => codeLinesIn(b) - codeLinesIn(a));
  if (!file) throw new Error(`Ruby's library has no file of about ${lines} lines`);
  return file;
}

export async function typing(effort: Effort): Promise<Table> {
  const [source, file] = [libraryFileOf(LINES), path.join(scratchFolder(), "typed.rb")];
  fs.writeFileSync(file, `${EDITED}\n${fs.readFileSync(source, "utf8")}`);
  const edits = effort(400);
  const answers = (await latencies(hasten("lsp"), file, edits)).map((ms) => ms - SETTLE_MS);
  const parsing = run({ command: [process.execPath, scriptPath("bare.mjs"), file, String(WARM_UP + edits)] }, ".");
  const bare = (JSON.parse(parsing.stdout) as number[]).slice(WARM_UP);
  const peer = await latencies(withArguments(rubocop(), "--lsp"), file, effort(100));
  const ours = percentile(answers, 0.95);
  return {
    head: COMPARISON.with(1, "95th percentile"),
    rows: [
      { cells: ["`hasten lsp`", duration(ours), `median ${duration(median(answers))}`, ""] },
      rival(`${RUBOCOP}, \`--lsp\``, percentile(peer, 0.95), ours, 10),
      floor("Prism: parse and walk only", percentile(bare, 0.95), ours, 2),
    ],
    note:
      `\`${path.relative(rubyLibrary(), source)}\` of Ruby ${rubyVersion()}: ${formatCount(linesIn(source))} lines, ` +
      `${formatCount(codeLinesIn(source))} of them code. Hasten's debounce of ${SETTLE_MS} ms comes on top.`,
  };
}

const [EDITS, FILES, STAGES] = [10_000, 1000, 5];
const MOST_GROWTH = 1.1;

export async function serverMemory(effort: Effort): Promise<Table> {
  const cases = path.join(packageRoot(), "test", "cases");
  const others = [...filesIn(cases, ".js"), ...filesIn(rubyLibrary(), ".rb").filter((file) => linesIn(file) < 300)];
  const client = await new Client(probed(hasten("lsp"), "--expose-gc"), scratchFolder(), "ipc").start();
  const rows: Row[] = [];
  let [edits, files, first] = [0, 0, Infinity];
  try {
    await client.open("typed.rb", `${EDITED}\n${fs.readFileSync(libraryFileOf(300), "utf8")}`);
    for (let stage = 1; stage <= STAGES; stage += 1) {
      for (; edits < (effort(EDITS) * stage) / STAGES; edits += 1) await keystroke(client, "typed.rb", edits);
      for (; files < (effort(FILES) * stage) / STAGES; files += 1) {
        // A step that shares no factor with the list's length mixes the languages into every stage.
        const source = others[(files * 7919) % others.length] ?? "";
        const name = `folder-${files % 50}/${files}${path.extname(source)}`;
        await client.open(name, fs.readFileSync(source, "utf8"));
        await client.close(name);
      }
      const { heapUsed, external, rss } = await client.memory();
      if (stage === 1) first = heapUsed + external;
      const cells = [formatCount(edits), formatCount(files), megabytes(heapUsed + external), megabytes(rss)];
      rows.push({ cells, holds: stage === 1 ? undefined : heapUsed + external <= MOST_GROWTH * first });
    }
  } finally {
    client.stop();
  }
  return {
    head: ["Edits", "Files opened and closed", "Retained", "Resident"],
    rows,
    note: "The bar: what is retained stays within 10% of the first row.",
  };
}
