formatVersion: 1
title: A pipeline with bounded buffers
family: parallel
points: {explore: 80, contention: 0}
skip: {contention: "a pipeline has a thread for each stage, whatever the number of cores"}
driver:
  file: PipelineDriver.java
  methods: [run]
  names: {run: [process, execute]}
constructor: {parameters: [capacity]}
operations:
  # The numbers are those of the items and of the stages.
  run: {parameters: [number, number], shown: "run(...) [{1} items, {2} stages]"}
  runCostlyStages: {parameters: [number, number], shown: "run(...) [{1} items, {2} slow stages]"}
  runSlowLastStage: {parameters: [number, number], shown: "run(...) [{1} items, {2} stages, the last one slow]"}
  runStalledLastStage: {parameters: [number, number], shown: "run(...) [{1} items, {2} stages, the last one stalled]"}
demands: [parallel]
examples:
  an empty source gives an empty list: {new: [2], calls: "run(0, 1) run(0, 3)"}
  one stage: {new: [2], calls: "run(1, 1) run(5, 1)"}
  several stages: {new: [4], calls: "run(1, 4) run(3, 2)"}
  more items than the buffers hold: {new: [1], calls: "run(30, 3)"}
  a slow stage holds back those before it: {new: [2], calls: "runSlowLastStage(40, 3)"}
  the others fill the buffer while the last stage is stalled: {new: [6], calls: "runStalledLastStage(10, 2..3)"}
checks:
  safety:
    scenarios:
      - {new: [1], threads: ["run(1, 1)"], budget: 4_000}
      - {new: [1], threads: ["run(2, 2)"], budget: 20_000}
      - {new: [2], threads: ["run(3, 2)"], budget: 10_000}
      - {new: [2], threads: ["run(5, 3) run(1, 2)"], sample: true, budget: 8_000}
  parallel:
    property: parallel
    promise: the stages work side by side, each on another item
    bound: 2
    scenarios:
      - {new: [2], threads: ["runCostlyStages(24, 4)"]}
