formatVersion: 1
title: A combining-tree barrier
family: barrier
mayUse: atomics
demands: [deep-trees, no-hot-spot, few-levels, few-partners]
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
  few-levels:
    property: scales
    measure: span
    promise: a round takes a time that grows with the depth of a tree, and not with the number of parties
    bound: 6
    smallTeam: 4
    largeTeam: 45
    scenarios:
      - threads: [await await]
      - threads: [await await]
  few-partners:
    property: scales
    measure: widest-call
    promise: no thread deals with all the others
    bound: 1
    slack: 32
    smallTeam: 4
    largeTeam: 45
    scenarios:
      - threads: [await]
      - threads: [await]
