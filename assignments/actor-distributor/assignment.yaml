formatVersion: 1
title: An actor that distributes jobs
family: parallel
topic: Message passing and transactions
mayUse: nothing
driver: {file: DistributorDriver.java, methods: [receive]}
constructor: {parameters: [workers]}
operations:
  # Each sends batches and waits for their results. The numbers are those of the batches and of the inputs in each.
  send: {parameters: [number, number], shown: "receive(batch) [{1} of {2} inputs each]"}
  sendAndEmptyBatch: {parameters: [number, number], shown: "receive(batch) [{1} of {2} inputs each, and an empty one]"}
  sendCostly: {parameters: [number, number], shown: "receive(batch) [{1} of {2} slow inputs each]"}
  sendEveryFourthLong: {parameters: [number, number], shown: "receive(batch) [{1} of {2} inputs each, every fourth slow]"}
  sendFirstQuarterLong: {parameters: [number, number], shown: "receive(batch) [{1} of {2} inputs each, the first quarter slow]"}
  sendTimed: {parameters: [number, number], shown: "receive(batch) [{1} of {2} inputs each]"}
demands: [balance, overlap]
examples:
  an empty batch is answered: {new: [2], calls: "send(1, 0)"}
  one worker: {new: [1], calls: "send(1, 5)"}
  fewer jobs than workers: {new: [4], calls: "send(1, 1) send(1, 3)"}
  one batch after another: {new: [3], calls: "send(1, 10) send(1, 4)"}
  batches that overlap: {new: [2], calls: "send(4, 3)"}
  an empty batch behind others: {new: [2], calls: "sendAndEmptyBatch(2, 3)"}
checks:
  safety:
    promise: every batch gets its results, only idle workers get jobs, and no access races
    scenarios:
      - {new: [1], threads: ["send(1, 2)"], budget: 4_000}
      - {new: [2], threads: ["send(1, 2)"], budget: 10_000}
      - {new: [2], threads: ["send(2, 1)"], budget: 10_000}
      - {new: [2], threads: ["send(1, 3)"], budget: 10_000}
      - {new: [3], threads: ["send(2, 3) sendAndEmptyBatch(1, 2)"], sample: true, budget: 10_000}
  balance:
    property: parallel
    promise: a job goes to whichever worker is idle, so long jobs do not hold up the others
    bound: 2
    scenarios:
      - {new: [4], threads: ["sendEveryFourthLong(1, 32)"]}
      - {new: [4], threads: ["sendFirstQuarterLong(1, 32)"]}
  overlap:
    property: parallel
    promise: workers that one batch leaves idle begin on the next
    bound: 2
    scenarios:
      - {new: [4], threads: ["sendCostly(12, 1)"]}
workload:
  new: [1]
  rounds: ["sendTimed(1, 8)"]
