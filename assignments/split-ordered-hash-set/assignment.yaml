formatVersion: 1
title: A lock-free hash set in split order
family: hash-set
mayUse: atomics
allow: [java.util.concurrent.atomic.LongAdder]
forbid: [sets-and-maps]
demands: [resizes, lock-free, apart, starts-small]
examples:
  hash codes may differ only in their high bits:
    new: [4]
    calls: add(5) contains(16777221) add(16777221|536870917) remove(5) contains(5|16777221|536870917)
checks:
  safety:
    scenarios:
      # Buckets that nobody has used yet; 3 splits from 1.
      - {new: [4], threads: ["add(1|3)", "add(1|3|5) contains(1|3)"], after: contains(1|3|5) remove(1|3|5)}
      # Neighbours in one bucket.
      - new: [2]
        setup: [add(1), add(1|65)]
        threads: ["add(33|65)|remove(1|65)", "add(1|33)|remove(1|65)|contains(1|65)"]
        after: contains(1|33|65) remove(1|33|65)
        budget: 20_000
      - new: [2]
        setup: add(1|33|65)
        threads: ["remove(1|65)|add(97)", "remove(1|65) add(1|33|65)"]
        after: contains(1|33|65|97)
      # Growing is too cheap to be told by its cost, so thread 0 adds its way past the usual thresholds.
      - new: [2]
        setup: add(1..3)
        threads: [add(4) add(5) contains(3), "add(-1|7)|remove(1|3)|contains(3)"]
        after: contains(-1..7)
      - new: [2]
        setup: add(1..7)
        threads: [add(8) add(9) add(10) contains(7), "add(-1)|remove(5|7)|contains(7)"]
        after: contains(-1..10)
      - {new: [2], setup: add(1..40), brink: 1, threads: ["", "add(-1|0)|remove(1|2)"], after: contains(-1..12), budget: 15_000}
      - new: [2]
        threads: ["5x{add(-2..9)|remove(0..1)}", "5x{add(-2..9)|contains(0..3)}", "5x{add(-2..9)|remove(2..3)}"]
        after: contains(-2..9)
        sample: true
  resizes:
    # Not instructions: reversing the bits in a loop costs as much as walking a long bucket.
    measure: shared-accesses
    promise: the table grows with the set, so that a call stays short
    scenarios:
      # The keys that are measured are added once more, which sets up their buckets in the final table.
      # In the larger set they come late in split order, so that a long bucket must be walked.
      - new: [4]
        setup: add(1..195) add(1|50|97|146|193)
        threads: [contains(1) contains(50) contains(97) contains(146) contains(193) remove(97) add(97)]
      - new: [4]
        setup: add(1..3195) add(449|962|1475|2500|3013)
        threads: [contains(449) contains(962) contains(1475) contains(2500) contains(3013) remove(1475) add(1475)]
  lock-free:
    scenarios:
      - {new: [4], threads: ["add(1|3)", "add(1|3)|contains(3)"], budget: 10_000}
      - {new: [2], setup: add(1|65), threads: ["remove(1|65)", "add(1|33)|remove(1|65)|contains(65)"], budget: 10_000}
      - {new: [2], setup: add(1..3), threads: [add(4) add(5), "add(-1)|contains(3)"], budget: 10_000}
      - {new: [2], setup: add(1..7), threads: [add(8) add(9) add(10), "add(-1)|contains(7)"], budget: 10_000}
      - {new: [2], setup: add(1..40), brink: 1, threads: ["", "add(-1)|contains(1)"], budget: 10_000}
