import type { Failure } from "../../bench/error.ts";
import { readBenchmarkFile } from "../../bench/file.ts";
import { codeAt, userLine, type Job } from "../../bench/job.ts";
import * as words from "../../bench/render/wording.ts";
import type { Report, Run } from "../../bench/report.ts";
import { bars } from "./bars.ts";
import { growthChart } from "./chart.ts";
import { html, prose, type Html } from "./html.ts";
import type { Action, View } from "./view.ts";

function button(action: Action, label: string, { isMain = false, isOff = false } = {}): Html {
  return html`<button id="${action}" class="${isMain && !isOff && "main"}" ${isOff && "disabled"}>${label}</button>`;
}

function pairs(rows: readonly (readonly [Html | string, string])[]): Html {
  return html`<dl>
    ${rows.map(
      ([name, value]) =>
        html`<dt>${name}</dt>
          <dd><code>${value}</code></dd>`,
    )}
  </dl>`;
}

function folded(title: string, text: string | undefined, isOpen = false): Html | undefined {
  if (!text?.trim()) return undefined;
  return html`<details ${isOpen && "open"}>
    <summary>${title}</summary>
    <pre>${text.trimEnd()}</pre>
  </details>`;
}

function inputs({ samples }: Job, run?: Run): Html | undefined {
  const isSample = (name: string): boolean => samples.some((sample) => sample.name === name);
  const measured = run?.inputs ?? [];
  const seen = new Set(measured.map(({ name }) => name));
  const unseen = samples.filter(({ name }) => !seen.has(name));
  const rows = [...measured, ...unseen.map(({ name, code }) => ({ name, value: code }))].map(
    ({ name, value }) =>
      [html`<code>${name}</code> ${isSample(name) && html`<span class="badge">sample</span>`}`, value] as const,
  );
  if (rows.length === 0) return undefined;
  return html`<section class="inputs">
    <h2>Inputs${run && words.atSize(run)}</h2>
    ${pairs(rows)}
    ${samples.length > 0 && html`<p class="note">Samples are made up, not your data. Edit the inputs to use your own.</p>`}
  </section>`;
}

function whyNotApply({ fix }: View, report: Report): string | undefined {
  if (fix === "applied") return "The fix is applied.";
  if (fix === "stale") return "The file has changed since this was measured, so the fix cannot be applied from here.";
  return fix && words.disagreement(report) && "The fix is not offered, because it changes the result on these inputs.";
}

function reportPage(view: View, report: Report): Html {
  const { job, fix } = view;
  const differing = words.disagreement(report);
  const last = report.runs.at(-1) as Run;
  const run = differing ?? last;
  const obstacle = whyNotApply(view, report);
  const code = readBenchmarkFile(job.language, job.source).variants;
  const tone = differing ? "bad" : run.variants.some(({ verdict }) => verdict === "faster") && "good";
  return html`<header class="${tone}">
      <h1>${prose(words.headline(report))}</h1>
      ${differing && pairs(differing.variants.map(({ name, result }) => [name, result]))}
      <p class="note">${words.runtimeLine(report)}</p>
    </header>
    ${job.condition && html`<p class="warning">${prose(words.conditionLine(job.condition))}</p>`}
    ${words.warningLines(report).map((warning) => html`<p class="warning">${prose(warning)}</p>`)}
    <nav>
      ${fix && button("apply", "Apply the fix", { isMain: tone === "good", isOff: obstacle !== undefined })}
      ${button("again", "Run again")} ${button("edit", "Edit the inputs")} ${button("copy", "Copy as Markdown")}
    </nav>
    ${obstacle && html`<p class="note" role="status">${obstacle}</p>`}
    <div class="runs">${report.runs.map(bars)}</div>
    ${growthChart(report)} ${inputs(job, run)}
    <section>
      <h2>Code and results</h2>
      ${run.variants.map(
        ({ result }, index) =>
          html`<pre>${code[index]?.code}</pre>
            <p class="result">gives <code>${result}</code></p>`,
      )}
    </section>
    ${folded("What the code printed", report.output)}
    <p class="note">
      Ranges and whiskers are 95% intervals. Each time includes the ${words.formatTime(run.emptyNsPerOp)} that an empty
      variant takes.
    </p>`;
}

const FAILURES: Record<Failure["kind"], string> = {
  format: "The benchmark file has a mistake.",
  runtime: "The runtime could not be started.",
  code: "The code failed, so nothing was measured.",
  timeout: "The benchmark ran out of time.",
  cancelled: "The benchmark was cancelled.",
};

function advice({ job, fillIn }: View, { kind }: Failure): string | undefined {
  if (kind === "timeout") return "Use smaller inputs, or raise the setting `hasten.benchmark.timeout`.";
  return kind === "runtime"
    ? `Check the setting \`hasten.benchmark.${job.language === "ruby" ? "ruby" : "node"}\`.`
    : fillIn?.advice;
}

function failurePage(view: View, failure: Failure): Html {
  const { job } = view;
  const { kind, message, line, runtime, output } = failure;
  const own = userLine(job, line);
  const code = codeAt(job, line).trim();
  const hint = advice(view, failure);
  return html`<header class="bad">
      <h1>${FAILURES[kind]}</h1>
      <p class="message">${message}</p>
      ${code && html`<pre>${code}</pre>`} ${hint && html`<p>${prose(hint)}</p>`}
      ${runtime && html`<p class="note">Run on ${runtime}.</p>`}
    </header>
    <nav>
      ${button("edit", "Edit the inputs", { isMain: job.samples.length > 0 })}
      ${own !== undefined && button("reveal", `Go to line ${own}`)} ${button("again", "Run again")}
    </nav>
    ${inputs(job)} ${folded("What the code printed", output, true)}`;
}

/** Reports each click by the button's id, and keeps the keyboard's place when the page is drawn anew. */
// prettier-ignore
const SCRIPT = html`
  const editor = acquireVsCodeApi();
  for (const button of document.querySelectorAll("button")) {
    button.addEventListener("click", () => {
      editor.setState(button.id);
      editor.postMessage(button.id);
    });
  }
  addEventListener("message", ({ data }) => document.querySelector("main").setAttribute("aria-busy", data === true));
  const resume = () => document.getElementById(editor.getState())?.focus({ preventScroll: true });
  if (document.hasFocus()) resume();
  else addEventListener("focus", () => document.activeElement === document.body && resume(), { once: true });
`;

export function page(view: View, { styles, source, nonce }: { styles: string; source: string; nonce: string }): string {
  const { outcome } = view;
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${source}; script-src 'nonce-${nonce}'`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Hasten Benchmark</title>
        <link rel="stylesheet" href="${styles}" />
      </head>
      <body>
        <main aria-busy="false">
          ${"report" in outcome ? reportPage(view, outcome.report) : failurePage(view, outcome.failure)}
        </main>
        <script nonce="${nonce}">
          ${SCRIPT};
        </script>
      </body>
    </html>`.markup;
}
