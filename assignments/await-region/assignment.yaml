formatVersion: 1
title: A conditional critical region
topic: Synchronizers
family: base
model: program
mayUse: monitors
allow: [java.util.concurrent.Semaphore]
points: {explore: 75, stress: 0}
driver:
  file: GuardedSumDriver.java
  methods: [await]
  names: {await: [when, region, execute]}
operations:
  add: {parameters: [number], shown: "await(true, sum += {1})"}
  subtract: {parameters: [number], shown: "await(sum >= {1}, sum -= {1})"}
  stepFrom: {parameters: [number], shown: "await(sum == {1}, sum++)"}
  addAndThrow: {parameters: [number], shown: "await(true, sum += {1} and throw)"}
  upAndDown: {shown: "await(true, sum++) and await(sum > 0, sum--)"}
examples:
  a body whose guard holds runs at once: {calls: add(2) subtract(1) stepFrom(1) subtract(2)}
  threads see each other's changes: {calls: "stepFrom(0) 1:stepFrom(1) stepFrom(2)"}
  a body that throws frees the region: {calls: "addAndThrow(1) 1:subtract(1)"}
checks:
  safety:
    promise: each body runs once, alone and with its guard true, no access races, and no true guard is left waiting
    scenarios:
      - threads: [add(1), add(1)]
      - threads: [subtract(1), add(1)]
      - threads: [subtract(1), addAndThrow(1)]
      - threads: [subtract(2), add(1) add(1)]
      - threads: [stepFrom(0) stepFrom(2), stepFrom(1) stepFrom(3)]
      - threads: [subtract(1), subtract(1), add(1) add(1)]
      # One body makes two guards true; a waiter's body makes another's true; a false guard waits before a true one.
      - threads: [subtract(1), subtract(1), add(2)]
      - threads: [stepFrom(2), stepFrom(1), stepFrom(0)]
      - threads: [subtract(2), subtract(1) add(2), add(1)]
      - {threads: [stepFrom(3), stepFrom(2), stepFrom(1), stepFrom(0)], budget: 20_000}
      - threads: ["2x{subtract(1)}", "2x{subtract(2)}", subtract(3), "3x{add(2)}", add(1) addAndThrow(2)]
        sample: true
        budget: 10_000
workload:
  rounds: [upAndDown]
