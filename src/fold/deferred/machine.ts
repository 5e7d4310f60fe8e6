import {
  type IndexedSource,
  ofArray,
  one,
  type SequencePlan,
  type PushSource,
  skip,
  stop,
  type Through,
} from "./plan.js";

/** A {@link Through} at work. Every frame from `height` up is part of its source. */
interface Stage {
  readonly plan: Through;
  readonly height: number;
  readonly next: Stage | undefined;
  remaining: number;
}

/** A plan waiting or under way, and the stages that its items go through. */
interface Frame {
  readonly plan: SequencePlan;
  readonly stage: Stage | undefined;
  /** How many items of an indexed plan have been read. */
  read: number;
  iterator: Iterator<unknown> | undefined;
}

type Sink = (item: never) => boolean;

/** Each push source in progress holds the call stack, so any nested deeper than this are read into an array. */
const maxPushDepth = 32;

/** Runs a plan with a stack of its own. `skip` stands for "no item" throughout. */
class Machine {
  private readonly frames: Frame[] = [];
  private readonly sink: Sink | undefined;
  private pushDepth = 0;

  constructor(plan: SequencePlan, sink?: Sink) {
    this.sink = sink;
    this.push(plan, undefined);
  }

  /** The next item from the frames above `floor`. */
  pull(floor: number): unknown {
    while (this.frames.length > floor) {
      const frame = this.frames[this.frames.length - 1] as Frame;
      let item = this.advance(frame);
      for (let stage = frame.stage; stage && item !== skip; stage = stage.next) item = this.pass(stage, item);
      if (item !== skip) return item;
    }
    return skip;
  }

  /** Gives `sink` the items of the frames above `floor`. If it refuses more, the whole run ends. */
  drain(sink: Sink, floor: number): void {
    for (let item = this.pull(floor); item !== skip; item = this.pull(floor)) if (!sink(item as never)) this.cut(0);
  }

  /** Drops the frames from `height` up, and closes their iterators, innermost first. */
  cut(height: number): void {
    while (this.frames.length > height) this.frames.pop()?.iterator?.return?.();
  }

  private push(plan: SequencePlan, stage: Stage | undefined): Frame {
    const frame: Frame = { plan, stage, read: 0, iterator: undefined };
    this.frames.push(frame);
    return frame;
  }

  /** Takes one step in the top frame. */
  private advance(frame: Frame): unknown {
    const { plan, stage } = frame;
    if (plan.kind === "indexed") return this.readIndexed(frame, plan);
    if (plan.kind === "source") {
      const next = (frame.iterator ??= plan.open()).next();
      if (!next.done) return next.value;
    }
    this.frames.pop();
    switch (plan.kind) {
      case "one":
        return plan.item;
      case "concat":
        this.push(plan.right, stage);
        this.push(plan.left, stage);
        break;
      case "deferred":
        this.push(plan.make(), stage);
        break;
      case "through":
        this.push(plan.source, { plan, height: this.frames.length, next: stage, remaining: plan.limit });
        break;
      case "push":
        this.readPushed(plan, stage);
        break;
      case "source":
        break;
    }
    return skip;
  }

  private readIndexed(frame: Frame, plan: IndexedSource): unknown {
    const index = plan.from + frame.read++;
    if (index + 1 >= plan.to) this.frames.pop();
    return index < plan.to ? plan.at(index) : skip;
  }

  private pass(stage: Stage, item: unknown): unknown {
    const result = stage.plan.apply(item as never);
    if (result === stop || --stage.remaining === 0) this.cut(stage.height);
    if (result === stop || result === skip) return skip;
    if (!stage.plan.flat) return result;
    this.push(result as SequencePlan, stage.next);
    return skip;
  }

  /** With a sink, items go straight to it. An iterator has to pause between items, so for one they are gathered. */
  private readPushed(plan: PushSource, stage: Stage | undefined): void {
    const { sink } = this;
    if (!sink || this.pushDepth === maxPushDepth) {
      const items: unknown[] = [];
      plan.each((item) => items.push(item));
      this.push(ofArray(items), stage);
      return;
    }
    // A cut that reaches this source removes the marker; then only a throw can get out of the caller's loop.
    const marker = this.push(ofArray([]), stage);
    const floor = this.frames.length;
    const wanted = () => this.frames[floor - 1] === marker;
    this.pushDepth++;
    try {
      plan.each((item) => {
        if (wanted()) {
          this.push(one(item), stage);
          this.drain(sink, floor);
        }
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- a signal, caught just below
        if (!wanted()) throw marker;
      });
    } catch (error) {
      if (error !== marker) throw error;
    } finally {
      this.pushDepth--;
    }
  }
}

/** Gives each item of `plan` to `visit` for as long as it returns true. */
export function drainPlan(plan: SequencePlan, visit: Sink): void {
  const machine = new Machine(plan, visit);
  try {
    machine.drain(visit, 0);
  } finally {
    machine.cut(0);
  }
}

/** The items of `plan`, which the caller knows to be of type `A`. */
export function* iteratePlan<A>(plan: SequencePlan): Iterator<A> {
  const machine = new Machine(plan);
  try {
    for (let item = machine.pull(0); item !== skip; item = machine.pull(0)) yield item as A;
  } finally {
    machine.cut(0);
  }
}
