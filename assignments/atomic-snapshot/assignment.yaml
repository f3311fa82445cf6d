formatVersion: 1
title: A wait-free atomic snapshot
family: snapshot
mayUse: registers
demands: [wait-free]
skip:
  contention: the task is about progress, and helping has its price
checks:
  wait-free:
    property: wait-free
    promise: every call ends within a bounded number of its own steps, whatever other threads do
    scenarios:
      - {new: [2], threads: [update(2) scan, update(2) scan], budget: 5_000}
      # After so many updates, stamps count only by their order, and a cycle can show.
      - {new: [2], setup: "30x{update(2)}", threads: [update(3) update(2), scan], repeat: true, budget: 10_000}
      - {new: [2], setup: "30x{update(2)}", threads: [update(3) update(2), update(3)], repeat: true, budget: 100_000}
      - {new: [3], setup: "30x{update(2)}", threads: [update(3) update(2), scan], repeat: true, budget: 10_000}
