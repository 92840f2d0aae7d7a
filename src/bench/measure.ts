import { listed } from "../engine/finding.ts";
import { Observer, type Behaviour } from "./behaviour.ts";
import type { Variant } from "./file.ts";
import type { Input, Value } from "./protocol.ts";
import { isNoisy, quoted } from "./render/wording.ts";
import type { Interval, Run, VariantResult } from "./report.ts";
import { forRenewal, sample, type Effort, type Sampling, type Series } from "./sampling.ts";
import type { Session } from "./session.ts";
import { compare, typicalTime } from "./statistics.ts";

/** A variant within this factor of an empty one does no work that can be measured. */
const EMPTY_FACTOR = 1.2;
const NOTHING = new Set(["nil", "undefined"]);

type Observed = Variant & Behaviour;

function rounded(value: number): number {
  return Number(value.toPrecision(4));
}

function namesOf(inputs: readonly Input[]): string | undefined {
  return listed(inputs.map(({ name }) => `\`${name}\``));
}

/** Code that gives nothing, such as a loop, is judged by what it leaves in its inputs. */
function outcomeOf({ result, changed }: Behaviour): Value {
  if (!NOTHING.has(result.text) || changed.length === 0) return result;
  return {
    text: `${result.text}, leaving ${changed.map(({ name, text }) => `${name} = ${text}`).join(", ")}`,
    digest: stateOf(changed),
  };
}

function stateOf(changed: readonly Input[]): string {
  return changed.map(({ name, digest }) => `${name}=${digest}`).join();
}

async function agreement(observer: Observer, variants: readonly Observed[]): Promise<(boolean | null)[]> {
  const [baseline] = variants;
  if (!baseline?.isRepeatable) return variants.map(() => null);
  const same = variants.map((variant) => outcomeOf(variant).digest === outcomeOf(baseline).digest);
  if (same.every(Boolean)) return same;
  // The clock may have moved on since the baseline ran, or the set-up may differ each time.
  const isStillTrue = (await observer.callFresh(0)).digest === baseline.result.digest;
  return isStillTrue ? same : variants.map(() => null);
}

/** The variants that, time and again, print something other than the baseline. */
async function printingOtherwise(observer: Observer, variants: readonly Observed[]): Promise<Observed[]> {
  const { result, isRepeatable } = variants[0] as Observed;
  const suspects = variants.filter((variant) => variant.result.printed !== result.printed);
  if (suspects.length === 0 || !isRepeatable || !(await observer.printsAgain(0, result))) return [];
  const found: Observed[] = [];
  for (const each of suspects) if (await observer.printsAgain(variants.indexOf(each), each.result)) found.push(each);
  return found;
}

/** In JavaScript a loop has no value, so two that do different things would seem to agree. */
function givesNothing(name: string): string {
  return `${quoted(name)} gives \`undefined\`. If it computes something, end it with that value, so that it is compared and not optimised away.`;
}

function behaviourWarnings(variants: readonly Observed[]): string[] {
  const baseline = variants[0] as Observed;
  return variants.flatMap(({ name, changed, isStateful, result }) => {
    if (!isStateful) return result.text === "undefined" && variants.length > 1 ? [givesNothing(name)] : [];
    const cause = changed.length > 0 ? `changes ${namesOf(changed)}` : "acts differently when it is called again";
    const renewal = `${quoted(name)} ${cause}, so the set-up ran again before each call, outside the timed part.`;
    const differs = baseline.changed.length > 0 && stateOf(changed) !== stateOf(baseline.changed);
    const isShown = NOTHING.has(result.text) || !baseline.isRepeatable;
    return differs && !isShown
      ? [renewal, `${quoted(name)} and ${quoted(baseline.name)} leave their inputs in different states.`]
      : [renewal];
  });
}

function lookalikeWarnings(variants: readonly VariantResult[], sameValue: readonly (boolean | null)[]): string[] {
  return variants
    .filter(({ result }, index) => sameValue[index] === false && result === variants[0]?.result)
    .map(({ name }) => `The result of ${quoted(name)} differs in a part that is not shown.`);
}

function timingWarnings(results: readonly VariantResult[], emptyNs: number): string[] {
  const empty = results.filter(({ nsPerOp }) => nsPerOp < emptyNs * EMPTY_FACTOR);
  return [
    ...empty.map(
      ({ name }) =>
        `${quoted(name)} is no slower than an empty variant: its work is too small to time, or was optimised away.`,
    ),
    ...(results.some(isNoisy) ? ["The timings varied widely. Other programs may be keeping the machine busy."] : []),
  ];
}

function figures({ times, allocations }: Series, index: number, { variants, copies }: Sampling, effort: Effort) {
  const time = typicalTime(times, copies);
  const { ratio, verdict } = compare(variants[0]?.times ?? times, times, effort, copies);
  const middle = allocations.toSorted((a, b) => a - b)[allocations.length >> 1];
  const shown: Interval = { value: rounded(ratio.value), low: rounded(ratio.low), high: rounded(ratio.high) };
  return {
    nsPerOp: rounded(time.value),
    nsLow: rounded(time.low),
    nsHigh: rounded(time.high),
    allocationsPerOp: middle === undefined ? null : Math.max(0, Number(middle.toFixed(1))),
    ratio: shown,
    verdict: index === 0 ? ("baseline" as const) : verdict,
  };
}

/** Compares the variants' results at one size, and then their times. */
export async function measure(session: Session, size: number | null, wanted: Effort): Promise<Run> {
  const observer = await Observer.start(session.subject(size));
  const inputs = observer.inputs.filter(({ name }) => size === null || name !== "size");
  const observed: Observed[] = [];
  for (const [index, variant] of session.file.variants.entries()) {
    observed.push({ ...variant, ...(await observer.observe(index)) });
  }
  const sameValue = await agreement(observer, observed);
  const printing = await printingOtherwise(observer, observed);
  // The result is the last expression. Only code that gives nothing is there for what it prints.
  const printsWrong = (variant: Observed): boolean => NOTHING.has(variant.result.text) && printing.includes(variant);
  const same = observed.map((variant, index) => sameValue[index] && !printsWrong(variant));
  const warnings = [
    ...printing.map(({ name }) => `${quoted(name)} does not print the same as the baseline.`),
    ...behaviourWarnings(observed),
  ];

  let renewed = observed.some(({ isStateful }) => isStateful);
  if (!renewed) await observer.refresh();
  const effort = (): Effort => (renewed ? forRenewal(wanted) : wanted);
  let sampling = await sample(session.bench(renewed), effort());
  const late = renewed ? [] : await observer.changes();
  if (late.length > 0) {
    warnings.push(
      `Some calls change ${namesOf(late)}, so the set-up ran again before each call, outside the timed part.`,
    );
    renewed = true;
    sampling = await sample(session.bench(renewed), effort());
  }

  const variants = observed.map((variant, index) => ({
    name: variant.name,
    result: outcomeOf(variant).text,
    sameResult: same[index] ?? null,
    ...figures(sampling.variants[index] as Series, index, sampling, effort()),
  }));
  const emptyNsPerOp = rounded(typicalTime(sampling.empty.times).value);
  return {
    size,
    sameResult: same[0] === null ? null : same.every(Boolean),
    warnings: [...lookalikeWarnings(variants, sameValue), ...warnings, ...timingWarnings(variants, emptyNsPerOp)],
    inputs: inputs.map(({ name, text }) => ({ name, value: text })),
    renewed,
    emptyNsPerOp,
    rounds: sampling.empty.times.length,
    variants,
  };
}
