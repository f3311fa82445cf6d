formatVersion: 1
title: A priority queue on a heap
family: priority-queue
mayUse: monitors
constructor: {parameters: [capacity], optional: true}
demands: [logarithmic, subtrees, apart]
examples:
  the whole capacity can be used: {new: [4], calls: "add(4, 4) add(3, 3) add(2, 2) add(1, 1) removeMin add(5, 5) 5x{removeMin}"}
  one cell is enough: {new: [1], calls: "add(2, 2) removeMin add(1, 1) removeMin removeMin"}
  scores may be equal: {calls: "add(2, 2) add(1, 1) add(2, 2) add(1, 1) add(2, 2) 6x{removeMin}"}
sequences:
  new: [[100]]
  calls: add(5, -3) add(2, 0) add(7, 1) add(1, 4) add(6, 5) add(3, 8) add(4, 9) removeMin removeMin removeMin removeMin
checks:
  safety:
    scenarios:
      - {new: [7], setup: ["", "add(3, 3)", "add(3, 3) add(5, 5)"], threads: ["add(2, 2)|removeMin", "add(1, 1)|add(4, 4)|removeMin"], after: "5x{removeMin}", budget: 15_000}
      - {new: [7], setup: "add(3, 3) add(5, 5) add(7, 7)", threads: ["add(2, 2)|add(4, 4)|removeMin", "add(1, 1)|removeMin removeMin"], after: "6x{removeMin}"}
      # A rising item is below another, is lifted by a removal, or is the one that a removal takes.
      - {new: [7], setup: "add(5, 5)", threads: ["add(2, 2)", "add(6, 6) add(3, 3) removeMin"], after: "5x{removeMin}", budget: 20_000}
      - {new: [7], setup: "add(4, 4) add(5, 5) add(8, 8)", threads: ["add(2, 2)", "add(3, 3) removeMin"], after: "6x{removeMin}", budget: 20_000}
      - {new: [9], setup: "add(3, 3) add(4, 4) add(8, 8) add(6, 6)", threads: ["add(1, 1)", "add(9, 9) removeMin add(2, 2) add(7, 7)"], after: "8x{removeMin}", budget: 20_000}
      - {new: [7], setup: "add(1, 1) add(2, 2) add(5, 5) add(3, 3) add(4, 4) add(6, 6) add(7, 7)", threads: [removeMin, "removeMin add(8, 0)|removeMin"], after: "7x{removeMin}", budget: 20_000}
      - {new: [7], setup: "add(3, 3) add(5, 5)", threads: ["add(2, 2)", "add(1, 1)|removeMin", removeMin], after: "4x{removeMin}"}
      - new: [15]
        setup: "add(4, 4) add(6, 6) add(8, 8)"
        threads: ["4x{add(1, 1)|add(7, 7)|removeMin}", "4x{add(2, 2)|add(5, 5)|removeMin}", "4x{add(3, 3)|add(9, 9)|removeMin}"]
        after: "15x{removeMin}"
        sample: true
        budget: 50_000
  logarithmic:
    property: sublinear
    measure: instructions
    promise: a call takes a number of steps that is logarithmic in the size of the queue
    scenarios:
      # The queue has been this large before, so an array that grows does not do so now.
      - {new: [50], setup: "add(1, 1..41) removeMin", threads: ["add(1, 0) removeMin add(1, 20) removeMin add(1, 999) removeMin"]}
      - {new: [650], setup: "add(1, 1..641) removeMin", threads: ["add(1, 0) removeMin add(1, 320) removeMin add(1, 999) removeMin"]}
  subtrees:
    property: growing-overlap
    promise: an item that sinks in one subtree does not hold up an add in another
    scenarios:
      # The heap is full to its last level. The item sinks on the far left, and the add stays on the far right.
      - {new: [31], setup: "add(1, 1..15)", threads: [removeMin, "add(2, 999)"]}
      - {new: [511], setup: "add(1, 1..255)", threads: [removeMin, "add(2, 999)"]}
  apart:
    property: undisturbed
    promise: a removal does not have to try again because of an add in another subtree
    scenarios:
      - {new: [63], setup: "add(1, 1..31)", threads: [removeMin, "add(2, 999)"]}
stress:
  - {new: [7], setup: "add(3, 3) add(5, 5)", threads: ["add(2, 2) removeMin", "removeMin add(1, 1)"], after: removeMin removeMin removeMin}
  - {new: [7], setup: "add(4, 4)", threads: ["add(3, 3) add(1, 1)", "add(2, 2) removeMin"], after: removeMin removeMin removeMin}
workload:
  new: [127]
  setup: add(1, 1..40)
  rounds: ["add(2, 20) add(3, 5) removeMin removeMin"]
