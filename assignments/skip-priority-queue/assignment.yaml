formatVersion: 1
title: A priority queue on a skip list
family: priority-queue
model: quiescent
mayUse: atomics
constructor: {spare: 10}
skip:
  stress: jcstress cannot see when all is quiet, which quiescent consistency depends on
  contention: a timed run repeats its calls, and no score may be used twice
points: {explore: 80, stress: 0, contention: 0}
demands: [lock-free, logarithmic, unlinks, apart]
checks:
  safety:
    # No score is used twice. Repeating a set-up gives nodes of other heights.
    scenarios:
      - {setup: ["", "add(3, 3)"], threads: ["add(2, 2)|removeMin", "add(1, 1)|add(4, 4)|removeMin"], after: "add(5, 5) 5x{removeMin}", budget: 25_000}
      - {setup: ["add(2, 2) add(4, 4)", "add(2, 2) add(4, 4)", "add(2, 2) add(4, 4)"], threads: [removeMin, "add(3, 3)|removeMin"], after: "add(5, 5) 5x{removeMin}", budget: 15_000}
      - {setup: ["", "", "add(4, 4)"], threads: ["add(2, 2)", "removeMin add(3, 3)"], after: "add(5, 5) 5x{removeMin}", budget: 15_000}
      - {setup: ["", "add(5, 5)"], threads: ["add(2, 2)", "add(3, 3) add(1, 1) removeMin"], after: "add(4, 4) 6x{removeMin}", budget: 15_000}
      - {setup: "add(1, 1) add(3, 3) add(5, 5)", threads: [removeMin, removeMin, "add(4, 4)|removeMin"], after: "add(6, 6) 4x{removeMin}"}
      - setup: ["add(4, 4) add(8, 8)", "add(4, 4) add(8, 8)"]
        threads: ["add(3, 3) removeMin add(9, 9)", "removeMin add(5, 5) removeMin", "add(6, 6) add(2, 2) removeMin"]
        after: "add(7, 7) 6x{removeMin}"
        sample: true
        budget: 20_000
      # Enough nodes for some to reach the top level.
      - {setup: "add(1, 1..800)", threads: ["add(2, 0)"], after: removeMin removeMin}
  lock-free:
    property: lock-free
    promise: some call always finishes, wherever the other threads are paused
    scenarios:
      - {setup: ["", "add(2, 2)", "add(2, 2) add(5, 5)"], threads: ["add(3, 3)|removeMin", "add(4, 4)|removeMin"], budget: 20_000}
  logarithmic:
    property: sublinear
    measure: instructions
    promise: add takes an expected number of steps that is logarithmic in the size of the queue
    scenarios:
      - {setup: "add(1, 1..20) add(1, 1001..1020)", threads: ["add(1, 501..504) add(1, 2001..2004)"]}
      - {setup: "add(1, 1..320) add(1, 1001..1320)", threads: ["add(1, 501..504) add(1, 2001..2004)"]}
  unlinks:
    property: sublinear
    measure: instructions
    promise: removed nodes are unlinked, so removeMin does not slow down as they add up
    scenarios:
      - {setup: "add(1, 1..40) 20x{removeMin}", threads: ["16x{removeMin}"]}
      - {setup: "add(1, 1..640) 560x{removeMin}", threads: ["16x{removeMin}"]}
  apart:
    property: undisturbed
    promise: an add does not have to try again because of an add far away
    scenarios:
      # Two tall nodes can be neighbours on a high level, so any one pair will do.
      - {setup: "add(1, 10..640/10)", threads: ["add(2, 35)", "add(3, 605)"]}
      - {setup: "add(1, 10..640/10)", threads: ["add(2, 595)", "add(3, 45)"]}
      - {setup: "add(1, 10..640/10)", threads: ["add(2, 55)", "add(3, 585)"]}
      - {setup: "add(1, 10..640/10)", threads: ["add(2, 575)", "add(3, 65)"]}
