/** What is known of each value under each plan, in one walk. */
export class Memo<T> {
  readonly #plans = new Map<object, Map<unknown, T>>();

  get(plan: object, value: unknown): T | undefined {
    return this.#plans.get(plan)?.get(value);
  }

  /** Keeps `result`, and gives it back. */
  keep(plan: object, value: unknown, result: T): T {
    this.#plans.set(plan, (this.#plans.get(plan) ?? new Map<unknown, T>()).set(value, result));
    return result;
  }
}
