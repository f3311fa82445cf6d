formatVersion: 1
title: An elimination back-off stack
family: stack
mayUse: atomics
forbid: [collections]
constructor: {spare: 2}
demands: [lock-free, eliminates]
checks:
  safety:
    # Two calls meet only after both have lost to a third. With sameRandom they pick the same slot.
    scenarios:
      - {setup: ["", push(1)], threads: [push(_)|pop, "3x{push(_)|pop}"], after: "6x{pop}", budget: 10_000}
      - {setup: push(1), threads: [push(_), pop, push(_)], after: "4x{pop}", sameRandom: true, budget: 60_000}
      - {setup: push(1..2), threads: [push(_), pop, pop], after: "3x{pop}", sameRandom: true}
      - {threads: [push(_), push(_), push(_)], after: "4x{pop}", sameRandom: true}
      - {setup: push(1..3), threads: [pop, pop, pop], after: pop, sameRandom: true}
      - {setup: push(1), threads: [push(_), pop, pop, push(_)], after: "4x{pop}", sameRandom: true, budget: 80_000}
      - {setup: push(1..2), threads: ["3x{push(_)|pop}", "3x{push(_)|pop}", "3x{push(_)|pop}", "3x{push(_)|pop}"], after: "15x{pop}", sample: true}
      # One call loses again and again, which shows a retry loop that gives up.
      - {setup: push(1), threads: [push(_)|pop, "12x{push(_)}"], after: "15x{pop}", budget: 20_000}
  lock-free:
    scenarios:
      - {setup: ["", push(1)], threads: ["2x{push(_)|pop}", push(_)|pop], budget: 10_000}
      - {setup: push(1), threads: [push(_), pop, push(_)], sameRandom: true, budget: 40_000}
  eliminates:
    property: eliminates
    promise: a push and a pop that keep losing the race for the top pair off without it
    scenarios:
      # Thread 2 wins every race for the top.
      - {setup: [push(1..2), push(1..2), push(1..2)], threads: [push(_), pop, push(_) pop], repeat: true}
      - {setup: [push(1..2), push(1..2), push(1..2)], threads: [pop, push(_), push(_) pop], repeat: true}
