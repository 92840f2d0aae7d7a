import type { Node } from "../nodes.ts";
import type { Call } from "./calls.ts";
import { ifKind, named, type Condition } from "./conditions.ts";
import { optionNames } from "./constants.ts";
import { canBe } from "./hints.ts";
import { kindOf } from "./kinds.ts";

/** The `Intl` class that does what a locale method does, with what must hold for that. */
export interface Counterpart {
  readonly name: "Collator" | "NumberFormat" | "DateTimeFormat";
  /** Absent where the method adds options of its own, which the class would not. */
  readonly conditions?: readonly Condition[];
}

const DATE_PARTS = /^(?:weekday|year|month|day|dateStyle)$/;
const TIME_PARTS = /^(?:dayPeriod|hour|minute|second|timeStyle)$/;
const OF_NUMBERS = /^(?:style|currency\w*|unit\w*|notation|\w+Digits|useGrouping|signDisplay)$/;

function forDate({ name, receiver }: Call, options: readonly string[]): Counterpart | undefined {
  if (!canBe(receiver, "date")) return undefined;
  const [hasDate, hasTime] = [DATE_PARTS, TIME_PARTS].map((parts) => options.some((each) => parts.test(each)));
  const isSpelledOut =
    name === "toLocaleDateString" ? hasDate : name === "toLocaleTimeString" ? hasTime : hasDate || hasTime;
  return { name: "DateTimeFormat", conditions: isSpelledOut ? [`${named(receiver)} is a valid Date`] : undefined };
}

export function counterpartOf(call: Call, options: Node): Counterpart | undefined {
  const { name, receiver } = call;
  if (name === "localeCompare") return { name: "Collator", conditions: [ifKind(receiver, "string")] };
  const names = optionNames(options) ?? [];
  const isNumber =
    kindOf(receiver) === "number" ||
    (!kindOf(receiver) && names.some((each) => OF_NUMBERS.test(each) && !each.startsWith("fractional")));
  if (name === "toLocaleString" && isNumber) return { name: "NumberFormat", conditions: [ifKind(receiver, "number")] };
  return forDate(call, names);
}
