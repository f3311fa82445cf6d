formatVersion: 1
title: An obstruction-free snapshot
family: snapshot
mayUse: registers
demands: [wait-free-update, obstruction-free-scan]
checks:
  wait-free-update:
    property: wait-free
    focus: [update]
    promise: update ends within a bounded number of its own steps, whatever other threads do
    scenarios:
      - {new: [2], threads: [update(2) scan, update(2) scan], budget: 5_000}
      # After so many updates, stamps count only by their order, and a cycle can show.
      - {new: [2], setup: "30x{update(2)}", threads: [update(3) update(2), update(3)], repeat: true, budget: 20_000}
      - {new: [2], setup: "30x{update(2)}", threads: [update(3) update(2), scan], repeat: true, budget: 5_000}
  obstruction-free-scan:
    property: obstruction-free
    focus: [scan]
    promise: a scan that runs alone ends, wherever the other threads are paused
    scenarios:
      - {new: [2], threads: [update(2) scan, update(2) scan], budget: 10_000}
      - {new: [3], threads: [update(2) update(3), scan, scan], budget: 10_000}
