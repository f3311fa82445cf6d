formatVersion: 1
title: K-means clustering
family: parallel
driver:
  file: KMeansDriver.java
  methods: [cluster]
  names: {cluster: [run, fit, compute, kmeans, kMeans]}
constructor: {parameters: [threads]}
operations:
  cluster: {parameters: [number, number, number], shown: "cluster(...) [{1} points, k = {2}, rounds = {3}]"}
  clusterWide: {parameters: [number, number], shown: "cluster(...) [{1} points in 8 dimensions, k = {2}]"}
  clusterTies: {shown: "cluster(...) [a point halfway between two centres]"}
  clusterFarCentre: {shown: "cluster(...) [a centre that gets no point]"}
  prepare: {parameters: [number], shown: "[makes {1} points]"}
  clusterPrepared: {shown: "cluster(...)"}
demands: [parallel, each-point-once]
examples:
  no rounds leave the centres where they are: {new: [2], calls: "cluster(5, 2, 0)"}
  one centre moves to the mean: {new: [2], calls: "cluster(1|7, 1, 1)"}
  one thread: {new: [1], calls: "cluster(12, 3, 2)"}
  fewer points than threads: {new: [4], calls: "cluster(2..3, 2, 2)"}
  each round starts from the last: {new: [3], calls: "cluster(31, 4, 1..3)"}
  a tie goes to the first centre: {new: [2], calls: clusterTies}
  a centre with no points stays: {new: [2], calls: clusterFarCentre}
  more dimensions: {new: [3], calls: "clusterWide(10, 3)"}
checks:
  safety:
    scenarios:
      - {new: [2], threads: ["cluster(2, 1, 1)"], budget: 6_000}
      - {new: [2], threads: ["cluster(4, 2, 2)"], budget: 4_000}
      - {new: [3], threads: ["cluster(7, 2, 2)"], sample: true, budget: 2_000}
  parallel:
    property: parallel
    promise: the points are assigned to their centres side by side
    bound: 2
    scenarios:
      - {new: [8], threads: ["clusterWide(256, 12)"]}
  each-point-once:
    property: scales
    measure: instructions
    promise: the threads share the points, and do not each assign them all
    # Eight times the centres give 8, and eight times the threads must not multiply that.
    bound: 20
    scenarios:
      - {new: [1], threads: ["clusterWide(96, 1)"]}
      - {new: [8], threads: ["clusterWide(96, 8)"]}
workload:
  new: [1]
  setup: prepare(10000)
  rounds: [clusterPrepared]
