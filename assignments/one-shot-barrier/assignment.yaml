formatVersion: 1
title: A barrier for one round
family: barrier
mayUse: monitors
allow: [java.util.concurrent.Semaphore]
examples:
  a single party never waits: {calls: await}
checks:
  safety:
    scenarios:
      - threads: [await, await]
      - threads: [await, await, await]
      - threads: [await, await, await, await]
      - {population: 1, threads: [await]}
      - {threads: [await, await, await, await, await, await, await], sample: true}
stress:
  - threads: [await, await]
# One round is over too soon to be timed.
workload: ~
