formatVersion: 1
title: Detecting termination
topic: Synchronizers
family: base
model: program
mayUse: atomics
points: {explore: 75, stress: 0}
driver:
  file: TerminationDriver.java
  methods: [setActive, isTerminated]
  names: {isTerminated: [terminated, isDone]}
constructor: {takesThreads: true}
operations:
  begin: {shown: "setActive(true) [if threads start idle]"}
  awaitOthers: {shown: "[waits until all have begun]"}
  goIdle: {shown: "setActive(false)"}
  goActive: {shown: "setActive(true)"}
  ask: {shown: "isTerminated()"}
  askUntilTerminated: {shown: "isTerminated() [again until true]"}
  idleBriefly: {shown: "setActive(false), isTerminated() and setActive(true)"}
examples:
  threads that have begun are active: {population: 2, calls: "begin 1:begin ask 1:ask"}
  one active thread is enough to go on: {population: 3, calls: "begin 1:begin 2:begin goIdle ask 1:goIdle 1:ask 2:ask"}
  an idle thread can become active again: {population: 2, calls: "begin 1:begin goIdle goActive 1:goIdle 1:ask ask"}
  a single thread ends by going idle: {population: 1, calls: begin ask goIdle askUntilTerminated}
checks:
  safety:
    promise: termination is never reported early, is reported in the end, and no access races
    # Phases would run the threads one after another, so awaitOthers holds each back until all have begun.
    scenarios:
      - threads: [begin awaitOthers goIdle askUntilTerminated, begin awaitOthers goIdle askUntilTerminated]
      - threads: [begin awaitOthers goIdle goActive goIdle askUntilTerminated, begin awaitOthers ask goIdle askUntilTerminated]
      - threads: ["begin awaitOthers goIdle ask goActive goIdle askUntilTerminated", "begin awaitOthers goIdle ask goActive goIdle askUntilTerminated"]
      # Work moves between two threads while the third looks, wherever that one is in the order of ids.
      - threads: [begin awaitOthers goIdle ask, begin awaitOthers goIdle goActive goIdle goActive, begin awaitOthers goIdle goActive goIdle]
      - threads: [begin awaitOthers goIdle goActive goIdle, begin awaitOthers goIdle goActive goIdle goActive, begin awaitOthers goIdle ask]
      - threads: [begin awaitOthers goIdle goActive, begin awaitOthers goIdle ask, begin awaitOthers goIdle goActive]
      - threads: [begin awaitOthers goIdle askUntilTerminated, begin awaitOthers goIdle goActive goIdle askUntilTerminated, begin awaitOthers goIdle askUntilTerminated]
      - sample: true
        budget: 10_000
        threads:
          - "begin awaitOthers goIdle ask goActive goIdle ask goActive goIdle askUntilTerminated"
          - "begin awaitOthers goIdle ask goActive goIdle ask goActive goIdle askUntilTerminated"
          - "begin awaitOthers goIdle ask goActive goIdle ask goActive goIdle askUntilTerminated"
          - "begin awaitOthers goIdle askUntilTerminated"
          - "begin awaitOthers goIdle askUntilTerminated"
workload:
  rounds: [idleBriefly]
