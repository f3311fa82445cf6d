formatVersion: 1
title: A priority queue on an array of bins
family: priority-queue
model: quiescent
mayUse: monitors
constructor: {parameters: [range]}
skip:
  stress: jcstress cannot see when all is quiet, which quiescent consistency depends on
  contention: a removal that finds nothing would count as work done
points: {explore: 80, stress: 0, contention: 0}
demands: [separate-bins, constant-cost, apart]
examples:
  the lowest score leaves first: {new: [31]}
  an empty queue says so the same way each time: {new: [8]}
  scores may be negative: ~
  adding and removing may alternate: {new: [16]}
  the whole range can be used: {new: [100], calls: "add(2, 99) add(1, 0) add(3, 64) 4x{removeMin}"}
  one score is enough: {new: [1], calls: "add(1, 0) add(1, 0) 3x{removeMin}"}
  a bin holds many items: {new: [8], calls: "150x{add(3, 3)} add(1, 1) 152x{removeMin}"}
sequences:
  new: [[8], [11]]
  calls: add(9, 0) add(1, 1) add(3, 3) add(4, 4) add(7, 7) removeMin removeMin removeMin removeMin
checks:
  safety:
    # All ranges are 8, so that any of these calls fits any of these queues.
    scenarios:
      - {new: [8], setup: ["", "add(1, 1)", "add(1, 1) add(3, 3)"], threads: ["add(1, 1)|removeMin", "add(9, 0)|add(1, 1)|removeMin"], after: "5x{removeMin}"}
      - {new: [8], setup: ["add(3, 3)", "add(1, 1) add(1, 1)"], threads: ["add(1, 1)|removeMin", "2x{add(9, 0)|add(1, 1)|removeMin}"], after: "add(4, 4) 7x{removeMin}"}
      - {new: [8], setup: "add(1, 1)", threads: ["add(9, 0)|removeMin", "add(1, 1)", removeMin], after: "4x{removeMin}"}
      - new: [8]
        setup: add(3, 3)
        threads: ["3x{add(1, 1)|removeMin}", "3x{add(9, 0)|add(3, 3)|removeMin}", "3x{add(7, 7)|removeMin}"]
        after: 11x{removeMin}
        sample: true
        budget: 10_000
  separate-bins:
    property: overlap
    promise: a paused call does not hold up an add with another score
    scenarios:
      - {new: [8], setup: ["", "add(1, 1) add(4, 4)"], threads: ["add(1, 1)", "add(4, 4)"]}
      - {new: [8], setup: "add(1, 1) add(1, 1) add(4, 4)", threads: [removeMin, "add(4, 4)"]}
  constant-cost:
    property: constant
    measure: instructions
    promise: a call costs no more as other bins fill up
    scenarios:
      # The bins that are measured have been used, and hold the same in both.
      - {new: [8], setup: "add(7, 7) add(1, 1) removeMin 7x{add(3, 3) add(4, 4)}", threads: ["add(7, 7) add(1, 1) removeMin"]}
      - {new: [8], setup: "add(7, 7) add(1, 1) removeMin 255x{add(3, 3) add(4, 4)}", threads: ["add(7, 7) add(1, 1) removeMin"]}
  apart:
    property: undisturbed
    promise: an add does not have to try again because of an add with another score
    scenarios:
      - {new: [8], setup: "add(1, 1) add(4, 4)", threads: ["add(1, 1)", "add(4, 4)"]}
