import { groupBy } from "../../src/engine/lists.ts";
import { markdownTable } from "../../src/engine/markdown.ts";
import { ofPart, type Figure } from "./figures.ts";

/** Stands beside a figure that does not meet its bar. */
export const MISSED = "**missed**";
const MOST_SECONDS = 2;

const judged = (text: string, isMet: boolean): string => (isMet ? text : `${text} ${MISSED}`);

function range(values: readonly number[], unit: string): string {
  return `${Math.min(...values).toFixed(2)}${unit} to ${Math.max(...values).toFixed(2)}${unit}`;
}

function falseWins(cases: readonly { runs: number; wins: number }[]): string {
  if (cases.length === 0) return "";
  const runs = cases.reduce((sum, each) => sum + each.runs, 0);
  const wins = cases.reduce((sum, each) => sum + each.wins, 0);
  return judged(`${wins} of ${runs}`, wins <= Math.ceil(runs / 100));
}

function doubling(figures: readonly Figure[]): string {
  const ratios = ofPart(figures, "twice").map(({ ratio }) => ratio);
  const isMet = ratios.every((ratio) => ratio >= 1.8 && ratio <= 2.2);
  return ratios.length > 0 ? judged(range(ratios, "×"), isMet) : "";
}

function waiting(figures: readonly Figure[], runtime: string): string {
  const times = ofPart(figures, "wait").map(({ seconds }) => seconds);
  const isMet = runtime.startsWith("ruby.wasm") || Math.max(...times) <= MOST_SECONDS;
  return times.length > 0 ? judged(range(times, " s"), isMet) : "";
}

function byRuntime(figures: readonly Figure[]): string {
  const rows = [...groupBy(figures, ({ runtime }) => runtime)].map(([runtime, own]) => {
    const [idle, busy] = [falseWins(ofPart(own, "same")), falseWins(ofPart(own, "same-busy"))];
    return [runtime, idle, busy, doubling(own), waiting(own, runtime)];
  });
  const head = ["Runtime", "False wins", "With a core busy", "Twice the work", "Time to a verdict"];
  const bars = ["The bar", "1 of 100", "1 of 100", "1.8× to 2.2×", `${MOST_SECONDS} s, except ruby.wasm`];
  return markdownTable([head, ...rows, bars]);
}

function againstPeer(figures: readonly Figure[]): string[] {
  const rows = ofPart(figures, "ips").map(({ code, other, ratio, verdict, seconds, peerRatio, peerSeconds }) => {
    const agrees = verdict === (peerRatio > 1 ? "faster" : "slower") && Math.abs(ratio / peerRatio - 1) <= 0.25;
    return [
      `\`${code}\``,
      `\`${other}\``,
      judged(`${ratio.toPrecision(3)}×`, agrees),
      `${peerRatio.toPrecision(3)}×`,
      judged(`${seconds.toFixed(2)} s`, seconds <= MOST_SECONDS),
      judged(`${(peerSeconds / seconds).toFixed(0)}×`, peerSeconds / seconds >= 7),
    ];
  });
  const head = ["Baseline", "Variant", "Hasten", "benchmark-ips", "Hasten took", "Sooner by"];
  return rows.length > 0 ? [markdownTable([head, ...rows])] : [];
}

/** The figures as Markdown. */
export function tablesOf(figures: readonly Figure[]): string {
  return [byRuntime(figures), ...againstPeer(figures)].join("\n\n");
}
