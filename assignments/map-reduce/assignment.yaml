formatVersion: 1
title: Map, shuffle and reduce
family: parallel
forbid: ["java.util.*#parallel*"]
driver:
  file: MapReduceDriver.java
  methods: [run]
  names: {run: [mapReduce, execute]}
constructor: {parameters: [threads]}
operations:
  # The numbers are those of the inputs and of the keys.
  run: {parameters: [number, number], shown: "run(...) [{1} inputs, {2} keys]"}
  runWithNegativeKeys: {parameters: [number, number], shown: "run(...) [{1} inputs, {2} negative keys]"}
  runCostlyMapper: {parameters: [number, number], shown: "run(...) [{1} inputs, {2} keys, a slow mapper]"}
  runCostlyReducer: {parameters: [number, number], shown: "run(...) [{1} inputs, {2} keys, a slow reducer]"}
  runTimed: {parameters: [number, number], shown: "run(...) [{1} inputs, {2} keys]"}
demands: [parallel-map, parallel-reduce]
examples:
  no input gives an empty map: {new: [2], calls: "run(0, 1)"}
  one thread: {new: [1], calls: "run(7, 3)"}
  fewer inputs than threads: {new: [4], calls: "run(1, 1) run(3, 2)"}
  inputs that do not divide evenly: {new: [3], calls: "run(4..5, 4) run(23, 7)"}
  keys may have any hash code: {new: [3], calls: "runWithNegativeKeys(9, 7)"}
checks:
  safety:
    scenarios:
      - {new: [2], threads: ["run(2, 1)"], budget: 10_000}
      - {new: [2], threads: ["run(3, 2)"], budget: 10_000}
      - {new: [3], threads: ["run(5, 3) run(2, 2)"], sample: true, budget: 5_000}
  parallel-map:
    property: parallel
    promise: the inputs are mapped side by side
    bound: 2
    scenarios:
      - {new: [8], threads: ["runCostlyMapper(16, 4)"]}
  parallel-reduce:
    property: parallel
    promise: the keys are reduced side by side
    bound: 2
    scenarios:
      - {new: [8], threads: ["runCostlyReducer(16, 16)"]}
workload:
  new: [1]
  rounds: ["runTimed(16, 16)"]
