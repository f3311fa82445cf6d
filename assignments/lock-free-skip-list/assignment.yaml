formatVersion: 1
title: A lock-free skip list set
family: skip-list
mayUse: atomics
forbid: [collections]
demands: [logarithmic, lock-free, wait-free-contains, towers, apart]
budgetFactor: 0.6
checks:
  lock-free:
    scenarios:
      - {setup: ["", ""], threads: [add(1), add(1..2)|remove(1)], budget: 10_000}
      - {setup: add(1..2), threads: [remove(1), add(1|3)|remove(1..2)], budget: 15_000}
      # Each set-up draws other heights, so in some the add must pass a tall node that is half removed.
      - {setup: [add(1), add(1), add(1), add(1), add(1), add(1)], threads: [remove(1), add(2)], budget: 8_000}
  towers:
    property: safety
    promise: results stay right when a node is removed while its levels are being linked or walked
    scenarios:
      # Again, some of these nodes are tall. The first is short enough to be searched with 32 levels too.
      - {setup: ["", "", "", ""], threads: [add(1), remove(1)], after: add(2), budget: 70_000}
      - {setup: ["", "", "", ""], threads: [add(1), remove(1) add(2)], after: contains(1..2) add(1..3) contains(1..3), budget: 12_000}
      - {setup: [add(1), add(1), add(1)], threads: [remove(1), add(2) contains(2)], after: contains(1..2), budget: 12_000}
