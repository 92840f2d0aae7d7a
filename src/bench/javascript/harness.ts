/** A process that answers the commands of protocol.ts for JavaScript. */
import { createHash, type Hash } from "node:crypto";
import { createRequire } from "node:module";
import { Writable } from "node:stream";
import { inspect, types } from "node:util";
import v8 from "node:v8";
import vm from "node:vm";
import { commandLines, writeOutput, writeReply } from "../process/serve.ts";
import { decodeCommand, type Commands, type Reply } from "../protocol.ts";
import { seededRandom } from "../random.ts";
import { createHost } from "./host.ts";
import { primeLoops, timeAwaitedCalls, timeCalls } from "./loops.ts";
import { optimiseRenewed, optimising } from "./optimiser.ts";
import { HOST, type Callable, type Instance, type Program } from "./program-shape.ts";
import { cut, describe } from "./values.ts";

const SCRIPT_NAME = "hasten-benchmark";
const exit = process.exit.bind(process);
const { random } = Math;

class Exit extends Error {}

let linesPerCopy = Infinity;
let compile: (size: number) => () => Promise<Instance>;
let current: { size: number; setup: () => Promise<Instance> } | undefined;
let instance: Instance;
/** The variants that gave a promise. Their time runs until it settles. */
const promising = new Set<string>();
/** Takes in standard output during a call that is not timed. */
let printed: Hash | undefined;
/** For each variant, at the present size. */
const renewedCalls = new Map<string, number>();

async function renew(): Promise<void> {
  // Also seeded for a set-up that keeps the function, but only while the set-up runs.
  let next = seededRandom(1);
  Math.random = () => next();
  try {
    if (current) instance = await current.setup();
  } finally {
    Math.random = next = random;
  }
}

const empty: Callable = () => undefined;

function loopFor(index: string): (variant: Callable, calls: number) => number | Promise<number> {
  return promising.has(index) ? timeAwaitedCalls : timeCalls;
}

type Answer<K extends keyof Commands> = ReturnType<Commands[K]> | Promise<ReturnType<Commands[K]>>;

const commands: { [K in keyof Commands]: (...words: string[]) => Answer<K> } = {
  about() {
    const isOff = /--(jitless|no-opt|lite-mode)\b/.test(`${process.execArgv.join(" ")} ${process.env.NODE_OPTIONS}`);
    return { name: "node", version: process.versions.node, jit: isOff ? null : "V8" };
  },

  load(json, file) {
    const program = JSON.parse(json) as Program;
    const host = createHost(file);
    const exports = {};
    const scope = { require: createRequire(file), exports, module: { exports }, [HOST]: host };
    const given = { ...scope, __filename: file, __dirname: host.meta.dirname };
    linesPerCopy = program.linesPerCopy;
    // Each size gets code of its own, which the optimiser shapes for that size alone.
    compile = (size) => {
      const source = `return async () => { let size = ${size}; return (async function () {${program.body}\n})(); }`;
      const make = vm.compileFunction(source, Object.keys(given), { filename: SCRIPT_NAME });
      return (make as (...values: unknown[]) => () => Promise<Instance>)(...Object.values(given));
    };
    return null;
  },

  async setup(size) {
    if (current?.size !== Number(size)) {
      current = { size: Number(size), setup: compile(Number(size)) };
      renewedCalls.clear();
    }
    await renew();
    return null;
  },

  inputs: () => Object.entries(instance.inputs()).map(([name, value]) => ({ name, ...describe(value) })),

  async call(index) {
    const hash = (printed = createHash("sha256"));
    try {
      const result = instance.copies[0]?.[Number(index)]?.(0);
      if (types.isPromise(result)) promising.add(index);
      return { ...describe(types.isPromise(result) ? await result : result), printed: hash.digest("base64") };
    } finally {
      printed = undefined;
    }
  },

  async time(index, calls, copy) {
    const variant = instance.copies[Number(copy)]?.[Number(index)] ?? empty;
    return { ns: await optimising(variant, () => loopFor(index)(variant, Number(calls))), allocations: null };
  },

  async timeRenewed(index, calls) {
    const start = process.hrtime.bigint();
    let ns = 0;
    for (let call = 0; call < Number(calls); call++) {
      if (instance.copies[0]?.[Number(index)]) await renew();
      const variant = instance.copies[0]?.[Number(index)] ?? empty;
      const callsSoFar = renewedCalls.get(index) ?? 0;
      renewedCalls.set(index, callsSoFar + 1);
      optimiseRenewed(variant, callsSoFar);
      ns += await loopFor(index)(variant, 1);
    }
    return { ns, allocations: null, wholeNs: Number(process.hrtime.bigint() - start) };
  },
};

function failure(error: unknown): Reply {
  if (!types.isNativeError(error)) return { error: cut(`the code threw ${inspect(error)}`), line: null };
  const line = new RegExp(`${SCRIPT_NAME}:(\\d+)`).exec(error.stack ?? "")?.[1];
  return {
    error: cut(error instanceof Exit ? error.message : `${error.name}: ${error.message}`),
    line: line ? ((Number(line) - 1) % linesPerCopy) + 1 : null,
  };
}

function outputStream(listen?: (data: string | Uint8Array) => void): Writable {
  const output = new Writable();
  output.write = (data: string | Uint8Array, ...rest: unknown[]) => {
    listen?.(data);
    writeOutput(data);
    const done = rest.at(-1);
    if (typeof done === "function") (done as () => void)();
    return true;
  };
  return output;
}

function takeOverProcess(): void {
  Object.defineProperty(process, "stdout", { value: outputStream((data) => printed?.update(data)) });
  Object.defineProperty(process, "stderr", { value: outputStream() });
  process.exit = (code) => {
    throw new Exit(`the code called exit with status ${code ?? 0}`);
  };
  Error.stackTraceLimit = 100;
  // V8 would collect young garbage between the batches, so that one of just the right length paid for none.
  v8.setFlagsFromString("--no-minor-gc-task");
}

takeOverProcess();
let interrupt: (error: unknown) => void;
process.on("uncaughtException", (error) => interrupt(error));
process.on("beforeExit", () => interrupt(new Exit("the code awaits a promise that never settles")));
await primeLoops();

for (const line of commandLines()) {
  const [name, words] = decodeCommand(line);
  const reply = await new Promise<Reply>((resolve) => {
    interrupt = (error) => resolve(failure(error));
    const answer = async (): Promise<unknown> => commands[name as keyof Commands](...words);
    // One turn of the event loop lets callbacks run, and fail, under the command that queued them.
    answer().then((value) => setImmediate(resolve, { value }), interrupt);
  });
  writeReply(JSON.stringify(reply));
}
exit(0);
