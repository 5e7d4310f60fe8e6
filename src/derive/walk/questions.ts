/**
 * Work that yields the pairs that it needs compared, and is sent the answers. So a walk can run it at any depth, and
 * emitted code asks the same questions in the same order.
 */
export type Questions<A, Answer, Result> = Generator<readonly [A, A], Result, Answer>;

/** The result of `questions`, each answered on the call stack. */
export function answerAll<A, Answer, Result>(
  questions: Questions<A, Answer, Result>,
  answer: (x: A, y: A) => Answer,
): Result {
  let step = questions.next();
  while (!step.done) step = questions.next(answer(step.value[0], step.value[1]));
  return step.value;
}
