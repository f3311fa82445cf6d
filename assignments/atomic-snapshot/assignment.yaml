formatVersion: 1
title: A wait-free atomic snapshot
topic: Registers and snapshots
family: base
model: object
specification: Snapshot
mayUse: registers
driver: {file: ScanDigitsDriver.java, methods: [update, scan]}
constructor: {parameters: [slots]}
operations:
  update: {parameters: [number, number]}
  scan: {parameters: [number], returns: number}
  updateThenScan: {parameters: [number]}
demands: [wait-free]
points: {explore: 75, contention: 0}
skip:
  contention: the task is about progress, and helping has its price
hints:
  not-linearizable: "A scan is shown with one digit for each slot: 121 is {1, 2, 1}. Did the slots ever hold these values together during that scan?"
examples:
  every slot starts with the initial value: {new: [3], calls: scan(0)}
  a single slot: {new: [1], calls: "scan(0) update(0, 4) scan(0)"}
  an update changes only its own slot: {new: [3], calls: "1:update(1, 5) scan(0) 2:update(2, 7) 1:scan(1)"}
  values go up and down and come back: {new: [2], calls: "update(0, 9) 1:scan(1) update(0, 2) update(0, 2) 1:scan(1) update(0, 1) scan(0)"}
  many slots and updates: {new: [8], calls: "update(0..6, 2..9) 1:update(7, 3) update(2, 4) 1:scan(7) scan(5)"}
checks:
  # A thread that acts for two ids makes their calls in a fixed order, which takes fewer schedules.
  safety:
    scenarios:
      - {new: [2], threads: ["update(0, 2) scan(0)", "update(1, 2) scan(1)"], after: scan(0)}
      - {new: [2], threads: [updateThenScan(0), updateThenScan(1)]}
      - {new: [2], threads: ["update(0, 2) update(0, 3) scan(0)", "update(1, 2) update(1, 3) scan(1)"], after: scan(0), budget: 20_000}
      - {new: [3], threads: ["3x{update(0..1, 2..3)}", scan(2)], budget: 20_000}
      - {new: [3], threads: [scan(0), "update(1, 2) update(2, 2) update(1, 3) update(2, 3)"], budget: 10_000}
      # The values come back, so two collects can agree on what never was.
      - {new: [3], threads: ["update(0, 2) update(1, 2) update(1, 1) update(0, 1) update(0, 2) update(1, 2)", scan(2)], budget: 40_000}
      - {new: [3], threads: ["update(0, 2)", "update(1, 2)", "update(2, 2) scan(2)"], after: scan(0), budget: 40_000}
      # An updater is disturbed in its own scan, and the scanner then borrows its view.
      - {new: [4], threads: ["update(2, 2) update(2, 3)", "update(0, 2) update(1, 2)", scan(3)], budget: 100_000}
      - new: [3]
        threads: ["3x{update(0, 1..3)|scan(0)}", "3x{update(1, 1..3)|scan(1)}", "2x{update(2, 1..3) scan(2)}"]
        after: scan(0)
        sample: true
        budget: 20_000
  wait-free:
    property: wait-free
    promise: every call ends within a bounded number of its own steps, whatever other threads do
    scenarios:
      - {new: [2], threads: ["update(0, 2) scan(0)", "update(1, 2) scan(1)"], budget: 5_000}
      # After so many updates, stamps count only by their order, and a cycle can show.
      - {new: [2], setup: "30x{update(0, 2)}", threads: ["update(0, 3) update(0, 2)", scan(1)], repeat: true, budget: 10_000}
      - {new: [2], setup: "30x{update(0, 2) update(1, 2)}", threads: ["update(0, 3) update(0, 2)", "update(1, 3)"], repeat: true, budget: 10_000}
      - {new: [3], setup: "30x{update(2, 2)}", threads: ["update(2, 3) update(2, 2)", scan(0)], repeat: true, budget: 10_000}
stress:
  - {new: [2], threads: ["update(0, 2) scan(0)", "update(1, 2) scan(1)"]}
  - {new: [3], threads: ["update(0, 2) update(1, 2) update(0, 3)", scan(2) scan(2)]}
