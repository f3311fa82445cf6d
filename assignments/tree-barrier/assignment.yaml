formatVersion: 1
title: A combining-tree barrier
family: barrier
mayUse: atomics
demands: [deep-trees, no-hot-spot]
checks:
  deep-trees:
    promise: the barrier also works with 6 to 9 parties
    scenarios:
      - {threads: [await await, await await, await await, await await, await await, await await], sample: true, budget: 6_000}
      - {threads: [await await, await await, await await, await await, await await, await await, await await], sample: true, budget: 6_000}
      - {threads: [await await, await await, await await, await await, await await, await await, await await, await await], sample: true, budget: 6_000}
      - {threads: [await await, await await, await await, await await, await await, await await, await await, await await, await await], sample: true, budget: 6_000}
  no-hot-spot:
    property: at-most
    measure: hottest-location
    promise: only a few threads meet at each location
    # Four rounds, so that a counter which hands out ids once (9 calls) is no hot spot. A central counter has 36.
    bound: 24
    scenarios:
      - threads: ["4x{await}", "4x{await}", "4x{await}", "4x{await}", "4x{await}", "4x{await}", "4x{await}", "4x{await}", "4x{await}"]
