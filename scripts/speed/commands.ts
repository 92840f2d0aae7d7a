/** `hasten check` as a whole process, beside other programs on the same files. */
import fs from "node:fs";
import path from "node:path";
import { formatCount } from "../../src/engine/words.ts";
import { packageRoot } from "../../src/project/assets.ts";
import { VERSIONS as GEM_VERSIONS } from "../tools/gems.ts";
import { eslint, JAVASCRIPT_PEERS, oxlint, peerNode, peerPath, rubocop, type Peer } from "../tools/peers.ts";
import { copyOf, rubyLibrary, rubyVersion, scratchFolder } from "./inputs.ts";
import { COMPARISON, duration, floor, megabytes, rival, type Effort, type Table } from "./page.ts";
import { countIn, hasten, probed, race, run, scriptPath, withArguments, type Run } from "./processes.ts";

const MOST_MEMORY = 300e6;

export const RUBOCOP = `RuboCop ${GEM_VERSIONS.rubocop} with rubocop-performance ${GEM_VERSIONS["rubocop-performance"]}`;

function expectFiles(files: number, ...counts: readonly number[]): void {
  if (counts.some((count) => count !== files)) throw new Error(`of ${files} files, the programs read ${counts.join()}`);
}

/** Generated files are read and then left alone. */
const filesRead = (ours: Run): number => countIn(ours, /Checked ([\d,]+) file/) + filesSkipped(ours);
const filesSkipped = ({ stdout }: Run): number => Number(/^Checked .*skipped (\d+)/m.exec(stdout)?.[1] ?? 0);

export function standardLibrary(effort: Effort): Table {
  const { folder, files, lines } = copyOf(rubyLibrary(), ".rb");
  const { ours, bare, peer } = race(
    {
      ours: [hasten("check"), effort(9)],
      bare: [{ command: [process.execPath, scriptPath("bare.mjs"), "."] }, effort(9)],
      peer: [withArguments(rubocop(), "."), effort(3)],
    },
    folder,
  );
  expectFiles(files, filesRead(ours), countIn(bare, /(\d+) files/), countIn(peer, /(\d+) files inspected/));
  const { peak } = run(probed(hasten("check")), folder);
  return {
    head: COMPARISON,
    rows: [
      {
        cells: ["`hasten check`", duration(ours.ms), `${megabytes(peak)} at most`, "under 300 MB"],
        holds: peak < MOST_MEMORY,
      },
      rival(RUBOCOP, peer.ms, ours.ms, 20),
      floor("Prism: parse and walk only", bare.ms, ours.ms, 2),
    ],
    note:
      `Ruby ${rubyVersion()}'s library: ${formatCount(files)} files, ${formatCount(lines)} lines. ` +
      `Hasten leaves ${filesSkipped(ours)} of the files alone as generated.`,
  };
}

export function eslintLibrary(effort: Effort): Table {
  const { folder, files, lines } = copyOf(peerPath("eslint", "lib"), ".js");
  const [, ...check] = hasten("check").command;
  const onPeersNode: Peer = { command: [peerNode(), ...check] };
  const { ours, oursOnPeers, slow, native } = race(
    {
      ours: [hasten("check"), effort(9)],
      oursOnPeers: [onPeersNode, effort(9)],
      slow: [withArguments(eslint(), "--no-warn-ignored", "--format", "json", "."), effort(5)],
      native: [withArguments(oxlint(), "--format", "default", "."), effort(9)],
    },
    folder,
  );
  const linted = (JSON.parse(slow.stdout) as unknown[]).length;
  expectFiles(files, filesRead(ours), filesRead(oursOnPeers), linted, countIn(native, /on (\d+) files/));
  const versions = JAVASCRIPT_PEERS;
  const node = run({ command: [peerNode(), "--print", "process.versions.node"] }, folder).stdout.trim();
  return {
    head: COMPARISON,
    rows: [
      { cells: [`\`hasten check\` on Node ${node}`, duration(oursOnPeers.ms), "", ""] },
      rival(`ESLint ${versions.eslint} on Node ${node}`, slow.ms, oursOnPeers.ms, 5),
      floor(`oxlint ${versions.oxlint}`, native.ms, oursOnPeers.ms),
      { cells: [`\`hasten check\` on Node ${process.versions.node}`, duration(ours.ms), "", ""] },
    ],
    note:
      `ESLint's \`lib/\`: ${formatCount(files)} files, ${formatCount(lines)} lines. ESLint runs eslint-plugin-unicorn ` +
      `${versions["eslint-plugin-unicorn"]} and @e18e/eslint-plugin ${versions["@e18e/eslint-plugin"]}.`,
  };
}

export function smallFile(effort: Effort): Table {
  const folder = scratchFolder();
  fs.copyFileSync(path.join(packageRoot(), "test/cases/ruby/finds/headline-prefix.rb"), path.join(folder, "small.rb"));
  const { ours, empty } = race(
    {
      ours: [hasten("check", "small.rb"), effort(61)],
      empty: [{ command: [process.execPath, "-e", "0"] }, effort(61)],
    },
    folder,
  );
  return {
    head: COMPARISON,
    rows: [{ cells: ["`hasten check`", duration(ours.ms), "", ""] }, floor("`node -e 0`", empty.ms, ours.ms, 3)],
    note: `One Ruby file with ${countIn(ours, /(\d+) findings\./)} findings.`,
  };
}
