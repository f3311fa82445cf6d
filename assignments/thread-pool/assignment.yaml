formatVersion: 1
title: A thread pool
family: parallel
mayUse: monitors
allow: [java.lang.Thread]
driver:
  file: PoolDriver.java
  methods: [execute, shutdown, awaitTermination]
  names: {execute: [submit, addTask, work], shutdown: [close, stop], awaitTermination: [join, await, waitUntilFinished]}
constructor: {parameters: [threads]}
operations:
  # Thread 0 opens the pool. The numbers name tasks. A blocking task does not end before unblockTasks.
  open: {shown: "the constructor (which opens the pool)"}
  execute: {parameters: [number], shown: "execute(task {1})"}
  executeBlocking: {parameters: [number], shown: "execute(task {1}, which blocks)"}
  executeThrowing: {parameters: [number], shown: "execute(task {1}, which throws)"}
  executeNesting: {parameters: [number], shown: "execute(task {1}, which executes another)"}
  awaitStartOfTask: {parameters: [number], shown: "[waits for task {1} to start]"}
  unblockTasks: {shown: "[lets the blocked tasks go on]"}
  shutdown: {}
  awaitTermination: {}
  awaitEndOfWorkers: {shown: "[waits for the workers to end]"}
  runTimed: {parameters: [number], shown: "execute(task) [{1} times]"}
examples:
  a pool without tasks ends: {new: [2], calls: open shutdown awaitTermination}
  a task runs without a shutdown: {new: [2], calls: open execute(1) awaitStartOfTask(1)}
  every task runs once: {new: [3], calls: open execute(1..9) shutdown awaitTermination awaitEndOfWorkers}
  a task after the shutdown is rejected: {new: [1], calls: open shutdown execute(1) awaitTermination execute(2)}
  shutting down and waiting can be repeated: {new: [2], calls: "open execute(1) 2x{shutdown awaitTermination}"}
  all workers can be busy at once, and neither execute nor shutdown waits for them:
    new: [4]
    calls: >-
      open executeBlocking(1..4) awaitStartOfTask(1..4) execute(5..9) shutdown unblockTasks
      awaitTermination awaitEndOfWorkers
  no task waits while a worker is idle:
    new: [2]
    calls: open executeBlocking(1) awaitStartOfTask(1) execute(2..5) awaitStartOfTask(2..5)
  tasks that throw cost no worker:
    new: [2]
    calls: >-
      open executeThrowing(1..3) awaitStartOfTask(1..3) executeBlocking(4..5) awaitStartOfTask(4..5) execute(6)
      shutdown unblockTasks awaitTermination awaitEndOfWorkers
  a task may hand in another: {new: [1], calls: open executeNesting(1) awaitStartOfTask(2) shutdown awaitTermination}
checks:
  safety:
    promise: every accepted task runs once, the pool ends cleanly, no access races, and every call returns
    scenarios:
      - {new: [1], threads: [open execute(1) shutdown awaitTermination awaitEndOfWorkers]}
      - {new: [1], threads: [open execute(1) awaitStartOfTask(1) execute(2) awaitStartOfTask(2)], budget: 5_000}
      - {new: [1], threads: [open shutdown awaitTermination, execute(1)], budget: 10_000}
      - {new: [1], threads: [open shutdown, awaitTermination], budget: 3_000}
      - {new: [1], threads: [open execute(1) shutdown, awaitTermination, awaitTermination], budget: 10_000}
      - {new: [1], threads: [open executeThrowing(1) execute(2) shutdown awaitTermination], budget: 8_000}
      - {new: [1], threads: [open executeNesting(1) shutdown awaitTermination], budget: 5_000}
      - {new: [1], threads: [open execute(1) awaitStartOfTask(1), execute(2) awaitStartOfTask(2)], budget: 8_000}
      - {new: [2], threads: [open execute(1) shutdown awaitTermination awaitEndOfWorkers], budget: 10_000}
      - new: [2]
        threads:
          - open executeBlocking(1) executeBlocking(2) awaitStartOfTask(1) awaitStartOfTask(2)
        budget: 10_000
      # A worker that has gone idle must not be counted on for two tasks.
      - new: [2]
        threads:
          - open execute(1) awaitStartOfTask(1) executeBlocking(2) executeBlocking(3) awaitStartOfTask(2) awaitStartOfTask(3)
        budget: 10_000
      - {new: [2], threads: [open execute(1) awaitStartOfTask(1) shutdown, awaitTermination], budget: 10_000}
      - new: [2]
        threads:
          - open execute(1) executeThrowing(2) shutdown awaitTermination awaitEndOfWorkers
          - execute(3) execute(4) shutdown awaitTermination
        sample: true
        budget: 10_000
workload:
  new: [1]
  rounds: [runTimed(32)]
