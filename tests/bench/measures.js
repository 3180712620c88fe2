import { report, time } from "./measure.js";

export default ({ ct }) => {
  for (const [p, length] of [
    [[0.61, 0.39], 1000],
    [[0.51, 0.3, 0.19], 200],
    [[0.41, 0.3, 0.2, 0.09], 50],
  ]) {
    const calls = {
      "typical set": () => ct.typicalSet(p, { length, delta: 0.1 }),
      "s(k,ε)": () => ct.smallestSet(p, { length, epsilon: 0.05 }),
      "hypothesis test": () =>
        ct.hypothesisTest(
          p,
          p.map(() => 1),
          { length, epsilon: 0.1, delta: 0.1 },
        ),
    };
    for (const [name, call] of Object.entries(calls))
      report(`${name}, ${p.length} letters, n = ${length}`, time(call, 5), "ms", { atMost: 300 });
  }
};
