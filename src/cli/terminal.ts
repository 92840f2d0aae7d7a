import fs from "node:fs";
import { causeOf, codeOf } from "../project/disk.ts";
import { PipeClosed, UsageError } from "./exit.ts";

export type Channel = "stdout" | "stderr";

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

const ignore = (): void => undefined;

function isDevice(channel: Channel): boolean {
  try {
    return fs.fstatSync(DESCRIPTORS[channel]).isCharacterDevice();
  } catch {
    // Node's stream knows what to do with a closed channel.
    return true;
  }
}

/** Node's streams take a tenth of a short run to load. Only a terminal needs one, or a pipe that will not wait. */
const needsStream: Partial<Record<Channel, boolean>> = {};

const usesStream = (channel: Channel): boolean => (needsStream[channel] ??= isDevice(channel));

export const isTerminal = (channel: Channel): boolean => usesStream(channel) && process[channel].isTTY;

/** Answers with what a full pipe did not take. */
function writeDirectly(bytes: Uint8Array, channel: Channel): Uint8Array {
  try {
    while (bytes.length > 0) bytes = bytes.subarray(fs.writeSync(DESCRIPTORS[channel], bytes));
  } catch (error) {
    if (codeOf(error) !== "EAGAIN") throw error;
    needsStream[channel] = true;
  }
  return bytes;
}

function writeToStream(bytes: Uint8Array, channel: Channel): Promise<void> {
  const stream = process[channel];
  // The callback gets the error too; without a listener it would be thrown as well.
  if (!stream.listeners("error").includes(ignore)) stream.on("error", ignore);
  return new Promise((resolve, reject) => stream.write(bytes, (error) => (error ? reject(error) : resolve())));
}

/** Waits until the data is taken, so that a slow reader slows the run instead of filling memory. */
export async function print(data: string | Uint8Array, channel: Channel = "stdout"): Promise<void> {
  if (data.length === 0) return;
  try {
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    const rest = usesStream(channel) ? bytes : writeDirectly(bytes, channel);
    if (rest.length > 0) await writeToStream(rest, channel);
  } catch (error) {
    if (["EPIPE", "ECONNRESET", "EOF"].includes(codeOf(error))) throw new PipeClosed();
    throw new UsageError(`cannot write the output: ${causeOf(error)}`);
  }
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
export type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;

export function wantsColour(isTty: boolean, env: NodeJS.ProcessEnv): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return !["0", "false"].includes(env.FORCE_COLOR);
  return isTty && env.TERM !== "dumb";
}

export function paintFor(channel: Channel): Paint {
  const isOn = wantsColour(isTerminal(channel), process.env);
  return (style, text) => (isOn ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

/** Text from a file or a file's name must neither break a line of the report nor steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => (character === "\t" ? " " : "\uFFFD"));
}

/** A line on standard error. One that nobody reads does not stop the work. */
export async function complain(level: "error" | "warning", message: string): Promise<void> {
  const label = paintFor("stderr")(level === "error" ? "red" : "yellow", `${level}:`);
  await print(`${label} ${printable(message)}\n`, "stderr").catch(ignore);
}
