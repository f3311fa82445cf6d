formatVersion: 1
title: Detecting termination
topic: Synchronizers
family: base
model: program
mayUse: atomics
points: {explore: 75, stress: 0}
driver: {file: TerminationDriver.java, methods: [setActive, isTerminated]}
constructor: {takesThreads: true}
operations:
  goIdle: {}
  goActive: {}
  ask: {}
  askUntilTerminated: {}
  idleBriefly: {}
examples:
  every thread starts active: {population: 2, calls: "ask 1:ask"}
  one active thread is enough to go on: {population: 3, calls: "goIdle ask 1:goIdle 1:ask 2:ask"}
  an idle thread can become active again: {population: 2, calls: "goIdle goActive 1:goIdle 1:ask ask"}
  a single thread ends by going idle: {population: 1, calls: ask goIdle askUntilTerminated}
checks:
  safety:
    promise: termination is never reported early, is reported in the end, and no access races
    scenarios:
      - threads: [goIdle askUntilTerminated, goIdle askUntilTerminated]
      - threads: [goIdle goActive goIdle askUntilTerminated, ask goIdle askUntilTerminated]
      - threads: ["goIdle ask goActive goIdle askUntilTerminated", "goIdle ask goActive goIdle askUntilTerminated"]
      # Work moves between two threads while the third looks, wherever that one is in the order of ids.
      - threads: [goIdle ask, goIdle goActive goIdle goActive, goIdle goActive goIdle]
      - threads: [goIdle goActive goIdle, goIdle goActive goIdle goActive, goIdle ask]
      - threads: [goIdle goActive, goIdle ask, goIdle goActive]
      - threads: [goIdle askUntilTerminated, goIdle goActive goIdle askUntilTerminated, goIdle askUntilTerminated]
      - sample: true
        budget: 10_000
        threads:
          - "2x{goIdle ask goActive} goIdle askUntilTerminated"
          - "2x{goIdle ask goActive} goIdle askUntilTerminated"
          - "2x{goIdle ask goActive} goIdle askUntilTerminated"
          - "goIdle askUntilTerminated"
          - "goIdle askUntilTerminated"
workload:
  rounds: [idleBriefly]
