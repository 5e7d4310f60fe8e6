const pieceBits = 12;
const withinPiece = (1 << pieceBits) - 1;

/** A list kept in short arrays. V8 takes fresh pages from the system for a long one, each time that it grows. */
export class Pieces<A> {
  length = 0;
  #pieces: A[][] = [];

  get(index: number): A {
    return (this.#pieces[index >> pieceBits] as A[])[index & withinPiece] as A;
  }

  set(index: number, item: A): void {
    (this.#pieces[index >> pieceBits] as A[])[index & withinPiece] = item;
  }

  push(item: A): void {
    if (this.length & withinPiece) (this.#pieces[this.length >> pieceBits] as A[]).push(item);
    else this.#pieces[this.length >> pieceBits] = [item];
    this.length++;
  }

  /** Keeps the first `length` items. */
  truncate(length: number): void {
    this.#pieces.splice((length + withinPiece) >> pieceBits);
    this.#pieces[length >> pieceBits]?.splice(length & withinPiece);
    this.length = length;
  }

  copy(): Pieces<A> {
    const copy = new Pieces<A>();
    copy.length = this.length;
    copy.#pieces = this.#pieces.map((piece) => piece.slice());
    return copy;
  }
}
