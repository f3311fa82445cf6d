topic: Registers and snapshots
family: base
model: object
specification: Snapshot
driver:
  file: ScanDigitsDriver.java
  methods: [update, scan]
  names: {update: [write, set], scan: [snapshot]}
constructor: {parameters: [slots]}
operations:
  update: {parameters: [number]}
  scan: {returns: number}
  updateThenScan: {shown: "update(2) and scan()"}
  awaitTurn: {shown: "[waits for its turn]"}
  giveTurnTo: {parameters: [number], shown: "[gives the turn to thread {1}]"}
points: {explore: 75, contention: 0}
skip:
  contention: the task is about progress, and not about speed
hints:
  not-linearizable: "Thread i updates slot i. A scan is shown with one digit for each slot: 121 is {1, 2, 1}. Did the slots ever hold these values together during that scan?"
examples:
  every slot starts with the initial value: {new: [3], calls: scan}
  a single slot: {new: [1], calls: "scan update(4) scan"}
  an update changes only its own slot: {new: [3], calls: "1:update(5) scan 2:update(7) 1:scan"}
  values go up and down and come back: {new: [2], calls: "update(9) 1:scan update(2) update(2) 1:scan update(1) scan"}
  many slots and updates:
    new: [8]
    population: 8
    calls: "update(2..9) 1:update(4) 2:update(2..9) 3:update(5) 4:update(6) 5:update(7) 6:update(8) 7:update(3) 2:update(4) 7:scan 5:scan"
checks:
  # Updaters that take turns make their calls in a fixed order, which takes fewer schedules.
  safety:
    scenarios:
      - {new: [2], threads: [update(2) scan, update(2) scan], after: scan}
      - {new: [2], threads: [updateThenScan, updateThenScan]}
      - {new: [2], threads: [update(2) update(3) scan, update(2) update(3) scan], after: scan, budget: 20_000}
      - {new: [3], threads: [update(2) update(3), update(2), scan], budget: 20_000}
      - {new: [3], threads: [update(2), update(2) update(3), scan], budget: 20_000}
      - new: [3]
        threads:
          - scan
          - update(2) giveTurnTo(2) awaitTurn update(3) giveTurnTo(2)
          - awaitTurn update(2) giveTurnTo(1) awaitTurn update(3)
        budget: 20_000
      # The values come back, so two collects can agree on what never was.
      - new: [3]
        threads:
          - update(2) giveTurnTo(1) awaitTurn update(1) update(2) giveTurnTo(1)
          - awaitTurn update(2) update(1) giveTurnTo(0) awaitTurn update(2)
          - scan
        budget: 60_000
      - {new: [3], threads: [update(2), update(2), update(2) scan], after: scan, budget: 40_000}
      # An updater is disturbed in its own scan, and the scanner then borrows its view.
      - {new: [4], threads: [update(2) giveTurnTo(1), awaitTurn update(2), update(2) update(3), scan], budget: 150_000}
      - new: [3]
        threads: ["3x{update(1..3)|scan}", "3x{update(1..3)|scan}", "2x{update(1..3) scan}"]
        after: scan
        sample: true
        budget: 20_000
stress:
  - {new: [2], threads: [update(2) scan, update(2) scan]}
  - {new: [3], threads: [update(2) update(3) scan, scan update(2) scan]}
