import { BenchmarkError } from "./error.ts";
import type { Called, Input, Value } from "./protocol.ts";

/** The code of one size, ready to be called. */
export interface Subject {
  setup(): Promise<unknown>;
  inputs(): Promise<Input[]>;
  call(variant: number): Promise<Called>;
}

/** What a variant does when it is called on fresh input. */
export interface Behaviour {
  readonly result: Called;
  /** The inputs that it changed, as it left them. */
  readonly changed: readonly Input[];
  /** A call would meet other input than the one before, be it in a variable or hidden in a closure or a stream. */
  readonly isStateful: boolean;
  /** Fresh input gives the same result each time. */
  readonly isRepeatable: boolean;
}

const MOST_REPEATS = 16;
const REPEAT_MS = 30;

/** Holds at least one trial, and more while they are cheap: a coin often falls the same way twice. */
async function always(trial: () => Promise<boolean>): Promise<boolean> {
  const end = performance.now() + REPEAT_MS;
  for (let count = 0; count < MOST_REPEATS && (count === 0 || performance.now() < end); count++) {
    if (!(await trial())) return false;
  }
  return true;
}

function changedInputs(before: readonly Input[], after: readonly Input[]): Input[] {
  const digests = new Map(before.map(({ name, digest }) => [name, digest]));
  return after.filter(({ name, digest }) => digests.get(name) !== digest);
}

/** Calls the variants to see what they do. Variants share one input for as long as none changes it. */
export class Observer {
  private isFresh = true;

  private constructor(
    private readonly subject: Subject,
    /** As the latest set-up left them. */
    public inputs: readonly Input[],
  ) {}

  static async start(subject: Subject): Promise<Observer> {
    await subject.setup();
    return new Observer(subject, await subject.inputs());
  }

  async observe(variant: number): Promise<Behaviour> {
    const result = await this.callFresh(variant);
    let changed = await this.changes();
    const isSteady = changed.length === 0 && (await always(() => this.givesAgain(variant, result)));
    if (changed.length === 0) changed = await this.changes();
    if (isSteady && changed.length === 0) return { result, changed, isStateful: false, isRepeatable: true };

    const isRepeatable = await always(async () => {
      await this.subject.setup();
      return (await this.subject.call(variant)).digest === result.digest;
    });
    this.isFresh = false;
    return { result, changed, isStateful: changed.length > 0 || isRepeatable, isRepeatable };
  }

  /** What is printed only once, as by a library that loads, or differently each time, says nothing about a variant. */
  async printsAgain(variant: number, { printed }: Called): Promise<boolean> {
    this.isFresh = false;
    await this.subject.setup();
    return (await this.subject.call(variant)).printed === printed;
  }

  async callFresh(variant: number): Promise<Called> {
    await this.refresh();
    return this.subject.call(variant);
  }

  async refresh(): Promise<void> {
    if (this.isFresh) return;
    await this.subject.setup();
    this.inputs = await this.subject.inputs();
    this.isFresh = true;
  }

  async changes(): Promise<Input[]> {
    return changedInputs(this.inputs, await this.subject.inputs());
  }

  /** A call that raises only the second time has used up its input. */
  private async givesAgain(variant: number, { digest }: Value): Promise<boolean> {
    try {
      return (await this.subject.call(variant)).digest === digest;
    } catch (error) {
      if (error instanceof BenchmarkError && error.failure.kind === "code") return false;
      throw error;
    }
  }
}
