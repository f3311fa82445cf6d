# The parties are a scenario's threads, so there is no specification.
family: base
topic: Synchronizers
model: barrier
constructor: {takesThreads: true}
operations:
  await:
    names: [sync, arriveAndWait, arriveAndAwait, arriveAndAwaitAdvance, awaitBarrier, barrierWait, waitBarrier, waitForAll, waitForOthers, barrier, arrive, enter, join, pass, synchronize]
examples:
  a single party never waits: {population: 1, calls: await await await}
checks:
  safety:
    scenarios:
      - threads: [await, await]
      - threads: [await await, await await]
      - threads: [await, await, await]
      - threads: ["5x{await}", "5x{await}"]
      - {threads: ["3x{await}", "3x{await}", "3x{await}"], budget: 60_000}
      - threads: [await await, await await, await await, await await]
      - {population: 1, threads: ["3x{await}"]}
      - {threads: ["4x{await}", "4x{await}", "4x{await}", "4x{await}", "4x{await}"], sample: true}
stress:
  - threads: [await await, await await]
workload:
  lockstep: true
  minThreads: 2
  rounds: [await]
