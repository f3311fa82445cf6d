formatVersion: 1
title: Queues that balance their load in pairs
topic: Parallel algorithms
family: base
model: program
mayUse: monitors
points: {explore: 80, stress: 0, contention: 0}
skip: {contention: "how often to balance is the caller's choice, and that would decide the time"}
driver:
  file: WorkDealingDriver.java
  methods: [add, take, size, balance]
  names: {add: [enq, enqueue, push, put, submit], take: [deq, dequeue, pop, poll], balance: [rebalance]}
constructor: {parameters: [workers]}
operations:
  add: {parameters: [number], shown: "add({1}, a new task)"}
  fill: {parameters: [number, number], shown: "add({1}, a new task) [{2} times]"}
  take: {parameters: [number], shown: "take({1})"}
  takeOne: {parameters: [number], shown: "take({1}) [which has a task]"}
  look: {parameters: [number], shown: "size({1})"}
  balance: {parameters: [number, number], shown: "balance({1}, {2})"}
  balanceAlone: {parameters: [number, number], shown: "balance({1}, {2}) [and size before and after]"}
  expect: {parameters: [number, number], shown: "size({1}) [which should be {2}]"}
  evenOut: {parameters: [number], shown: "balance(...) [every pair in turn, {1} times over]"}
  drain: {shown: "size(...) and take(...) [until every queue is empty]"}
demands: [evens-out, pairs-overlap]
examples:
  new queues are empty: {new: [2], calls: "expect(0..1, 0) take(0..1) balanceAlone(0, 1) drain"}
  each worker has a queue of its own: {new: [3], calls: "fill(1, 3) add(2) expect(0, 0) expect(1, 3) expect(2, 1) take(1) expect(1, 2) drain"}
  balancing keeps every task: {new: [3], calls: "fill(0, 21) fill(2, 2) balanceAlone(0, 1) balanceAlone(2, 1) drain"}
  balancing with oneself changes nothing: {new: [2], calls: "fill(1, 9) balanceAlone(1, 1) expect(1, 9) drain"}
  a queue has no limit: {new: [1], calls: "fill(0, 1500) expect(0, 1500) drain"}
checks:
  safety:
    promise: every task is taken once, no access races, and every call returns
    scenarios:
      - {new: [2], setup: "add(0)", threads: ["take(0) add(0)", "add(0) take(0)"], after: drain}
      - {new: [2], setup: "fill(0, 2)", threads: ["takeOne(0)", "takeOne(0)|add(0)|look(0)"], after: drain}
      - {new: [2], setup: "fill(0, 6)", threads: ["balance(0, 1)", "balance(1, 0)|balance(0, 1)"], after: drain}
      - new: [2]
        setup: "fill(0, 6)"
        threads: ["balance(1, 0)|balance(0, 1)", "take(0..1)|add(0..1)|look(0..1)"]
        after: drain
      # The longer queue runs empty, or becomes the shorter one, in the middle of a balance.
      - {new: [2], setup: "fill(0, 6)", threads: ["balance(1, 0)", "6x{take(0)}"], after: drain}
      - {new: [2], setup: "fill(0, 6)", threads: ["balance(0, 1)", "fill(1, 12) balance(0, 1)"], after: drain, budget: 10_000}
      - {new: [3], setup: "fill(0, 6)", threads: ["balance(0, 1)", "balance(1, 2)", "balance(2, 0)"], after: drain, budget: 10_000}
      - new: [3]
        setup: "fill(2, 12)"
        threads: ["balance(0, 2) take(0) add(0) balance(0, 1)", "balance(1, 2) take(1) balance(1, 0)", "take(2) balance(2, 0) take(2)"]
        after: drain
        sample: true
        budget: 4_000
  evens-out:
    promise: a balance leaves its two queues about equally long, so an uneven start evens out
    scenarios:
      - {new: [4], setup: ["fill(0, 40)", "fill(3, 23) fill(1, 6)"], threads: ["evenOut(3) drain"]}
  pairs-overlap:
    property: overlap
    promise: calls on different queues do not wait for each other
    scenarios:
      - {new: [4], setup: "fill(0, 6) fill(2, 6)", threads: ["balance(0, 1)", "balance(3, 2) take(3) add(2)"]}
      - {new: [4], setup: "fill(0, 6) fill(1, 6)", threads: ["take(0) add(0) balance(2, 0)", "take(1) look(1) balance(1, 3)"]}
