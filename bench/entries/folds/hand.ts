import { type Entry, task } from "../../harness/task.js";
import { count, generated, stored, unfolded } from "./work.js";

const answer = (sum: number, length: number, maximum: number) => ({
  sum,
  length,
  maximum: { tag: "Just", value: maximum },
});

// Each row has its own copy of the loop, as hand-written code would, so that none is slowed by another's source.
export default {
  generator: task({
    inputs: () => [count],
    run(size) {
      let [sum, length, maximum] = [0, 0, -Infinity];
      for (const n of generated(size)) {
        sum += n;
        length++;
        if (n > maximum) maximum = n;
      }
      return answer(sum, length, maximum);
    },
  }),
  unfoldr: task({
    inputs: () => [count / 10],
    run(size) {
      let [sum, length, maximum] = [0, 0, -Infinity];
      for (const n of unfolded(size)) {
        sum += n;
        length++;
        if (n > maximum) maximum = n;
      }
      return answer(sum, length, maximum);
    },
  }),
  stored: task({
    inputs: () => [stored(count / 10)],
    run(numbers) {
      let [sum, length, maximum] = [0, 0, -Infinity];
      for (const n of numbers) {
        sum += n;
        length++;
        if (n > maximum) maximum = n;
      }
      return answer(sum, length, maximum);
    },
  }),
} satisfies Entry;
