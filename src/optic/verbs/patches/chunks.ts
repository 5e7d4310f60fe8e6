/** The length that a chunk starts with. */
export const chunkLength = 512;

/** A long list kept as short arrays, so that an insertion or a removal shifts only its neighbours. */
export class Chunks {
  length: number;
  readonly #chunks: unknown[][] = [];
  /** The chunk that was used last, and the index of its first element. The next index is most often near. */
  #current = 0;
  #offset = 0;

  constructor(array: readonly unknown[]) {
    const elements = Array.from(array);
    this.length = elements.length;
    for (let start = 0; start <= elements.length; start += chunkLength) {
      this.#chunks.push(elements.slice(start, start + chunkLength));
    }
  }

  get(index: number): unknown {
    return this.#seek(index)[index - this.#offset];
  }

  set(index: number, element: unknown): void {
    this.#seek(index)[index - this.#offset] = element;
  }

  insert(index: number, element: unknown): void {
    const chunk = this.#seek(index);
    chunk.splice(index - this.#offset, 0, element);
    this.length++;
    if (chunk.length > 2 * chunkLength) this.#chunks.splice(this.#current + 1, 0, chunk.splice(chunkLength));
  }

  remove(index: number): void {
    this.#seek(index).splice(index - this.#offset, 1);
    this.length--;
  }

  /** Makes `array` hold these elements. */
  writeTo(array: unknown[]): void {
    let index = 0;
    for (const chunk of this.#chunks) for (const element of chunk) array[index++] = element;
    array.length = index;
  }

  /** The chunk that holds `index`; for the list's length, the last one. */
  #seek(index: number): unknown[] {
    const chunk = (): unknown[] => this.#chunks[this.#current] as unknown[];
    while (index < this.#offset) {
      this.#current--;
      this.#offset -= chunk().length;
    }
    while (index >= this.#offset + chunk().length && this.#current < this.#chunks.length - 1) {
      this.#offset += chunk().length;
      this.#current++;
    }
    return chunk();
  }
}
