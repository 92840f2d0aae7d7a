import { setImmediate as nextTurn, setTimeout as delay } from "node:timers/promises";

export const SETTLE_MS = 2;
/** The connection hands out one message in each turn of the event loop, and requests may stand between two edits. */
const TURNS = 8;

/**
 * Waits just long enough to take in the keystrokes that piled up during a check, so that only the last is checked.
 * The timer alone would not do: any pause of the process lets it fire ahead of the messages that wait.
 */
export async function settle(): Promise<void> {
  await delay(SETTLE_MS);
  for (let turn = 0; turn < TURNS; turn += 1) await nextTurn();
}
