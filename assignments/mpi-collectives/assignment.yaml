formatVersion: 1
title: Collective operations from send and receive
family: messages
driver:
  file: CollectivesDriver.java
  methods: [broadcast, scatter, gather, reduce, allReduce]
  names: {broadcast: [bcast]}
constructor: {parameters: [ranks]}
operations:
  broadcast: {parameters: [number], shown: "broadcast(...) [root {1}]"}
  scatter: {parameters: [number], shown: "scatter(...) [root {1}]"}
  gather: {parameters: [number], shown: "gather(...) [root {1}]"}
  reduce: {parameters: [number], shown: "reduce(...) [root {1}]"}
  allReduce: {shown: "allReduce(...)"}
  eachTwice: {parameters: [number], shown: "every collective (twice each, root {1})"}
  eachTwiceWithMovingRoot: {parameters: [number], shown: "every collective (twice each, with a moving root)"}
  mixed: {parameters: [number], shown: "ten mixed collectives (root {1})"}
  timeBroadcast: {parameters: [number, number], shown: "broadcast(...) [root {1}]"}
  timeReduce: {parameters: [number, number], shown: "reduce(...) [root {1}]"}
  timeAllReduce: {parameters: [number], shown: "allReduce(...)"}
demands: [few-rounds]
examples:
  a rank that is alone needs no message: {new: [1], calls: broadcast(0) scatter(0) gather(0) reduce(0) allReduce}
  two ranks: {new: [2], calls: broadcast(0..1) scatter(0..1) gather(0..1) reduce(0..1) allReduce}
  any rank can be the root: {new: [4], calls: broadcast(0..3) scatter(0..3) gather(0..3) reduce(0..3) allReduce}
  the size need not be a power of two: {new: [7], calls: broadcast(0|3|6) scatter(0|3|6) gather(0|3|6) reduce(0|3|6) allReduce}
  one call follows another: {new: [6], calls: eachTwice(4) eachTwiceWithMovingRoot(1)}
  thirteen ranks: {new: [13], calls: mixed(9)}
checks:
  safety:
    scenarios:
      - {new: [2], threads: [eachTwice(1)]}
      - {new: [3], threads: [eachTwice(0|2)], budget: 10_000}
      - {new: [3], threads: [eachTwiceWithMovingRoot(1|2)|mixed(1)], budget: 10_000}
      - {new: [4], threads: [eachTwice(1)|eachTwiceWithMovingRoot(1|3)], budget: 20_000}
      - {new: [5], threads: [eachTwice(3)|eachTwiceWithMovingRoot(1|2)|mixed(0)], sample: true, budget: 10_000}
      - {new: [8], threads: [eachTwice(0)|eachTwiceWithMovingRoot(1|3)|mixed(5)], sample: true, budget: 10_000}
  # The driver counts the rounds. The property only gives it one run, with a thread for each rank.
  few-rounds:
    property: at-most
    measure: tasks
    bound: 64
    promise: broadcast, reduce and allReduce take a number of rounds that grows with the logarithm of the size
    scenarios:
      - {new: [64], threads: ["timeBroadcast(5,30)"]}
      - {new: [64], threads: ["timeReduce(5,30)"]}
      - {new: [64], threads: [timeAllReduce(60)]}
      - {new: [63], threads: [timeAllReduce(60)]}
