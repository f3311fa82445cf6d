family: base
topic: Synchronizers
model: exclusion
specification: Table
constructor: {parameters: [seats]}
operations:
  pickUp:
    parameters: [number]
    names: [pickUpForks, takeForks, getForks, acquireForks, grabForks, pickUpChopsticks, takeChopsticks, startEating, beginEating, take, acquire]
    releasedBy: putDown
  putDown:
    parameters: [number]
    names: [putDownForks, putForks, returnForks, releaseForks, dropForks, putDownChopsticks, putChopsticks, returnChopsticks, releaseChopsticks, stopEating, endEating, finishEating, put, release]
examples:
  a philosopher alone eats again and again: {new: [2], calls: "3x{pickUp(0) putDown(0)}"}
  every seat can eat: {new: [5], calls: "0:pickUp(0) 0:putDown(0) 1:pickUp(1) 1:putDown(1) 2:pickUp(2) 2:putDown(2) 3:pickUp(3) 3:putDown(3) 4:pickUp(4) 4:putDown(4)"}
  neighbours do not eat together: {new: [5], calls: "1:pickUp(1) 2:pickUp(2)"}
  the last seat is next to the first: {new: [5], calls: "pickUp(0) 4:pickUp(4)"}
checks:
  safety:
    # Everyone puts down again: behind one who ate for ever, a hungry neighbour may hold up others.
    scenarios:
      - {new: [2], threads: [pickUp(0) putDown(0), pickUp(1) putDown(1)]}
      - {new: [2], threads: ["3x{pickUp(0) putDown(0)}", "3x{pickUp(1) putDown(1)}"]}
      - {new: [3], threads: [pickUp(0) putDown(0), pickUp(1) putDown(1), pickUp(2) putDown(2)]}
      - {new: [5], threads: [pickUp(0) putDown(0), pickUp(1) putDown(1), pickUp(2) putDown(2)]}
      - {new: [5], threads: [pickUp(3) putDown(3), pickUp(4) putDown(4), pickUp(0) putDown(0)]}
      - {new: [4], threads: [pickUp(0) putDown(0), pickUp(1) putDown(1), pickUp(2) putDown(2), pickUp(3) putDown(3)]}
      - {new: [3], threads: ["2x{pickUp(0) putDown(0)}", "2x{pickUp(1) putDown(1)}", "2x{pickUp(2) putDown(2)}"]}
      - {new: [5], threads: [pickUp(0) putDown(0), pickUp(1) putDown(1), pickUp(2) putDown(2), pickUp(3) putDown(3), pickUp(4) putDown(4)], budget: 60_000}
      - {new: [5], threads: ["3x{pickUp(0) putDown(0)}", "3x{pickUp(1) putDown(1)}", "3x{pickUp(2) putDown(2)}", "3x{pickUp(3) putDown(3)}", "3x{pickUp(4) putDown(4)}"], sample: true}
  two-can-eat:
    property: admits
    promise: at a table of five, some two philosophers can eat at once
    scenarios:
      - {group: pair, new: [5], threads: [pickUp(0), pickUp(2)]}
      - {group: pair, new: [5], threads: [pickUp(1), pickUp(3)]}
      - {group: pair, new: [5], threads: [pickUp(2), pickUp(4)]}
      - {group: pair, new: [5], threads: [pickUp(0), pickUp(3)]}
      - {group: pair, new: [5], threads: [pickUp(1), pickUp(4)]}
  starvation-free:
    property: starvation-free
    promise: every hungry philosopher eats in the end
    scenarios:
      # The set-up makes counters large, and large numbers are compared only by their order.
      - {new: [2], setup: "25x{pickUp(0) putDown(0) pickUp(1) putDown(1)}", threads: [pickUp(0) putDown(0), pickUp(1) putDown(1)], repeat: true}
      - {new: [3], setup: "25x{pickUp(0) putDown(0) pickUp(1) putDown(1) pickUp(2) putDown(2)}", threads: [pickUp(0) putDown(0), pickUp(1) putDown(1), pickUp(2) putDown(2)], repeat: true}
      - {new: [5], setup: "25x{pickUp(0) putDown(0) pickUp(1) putDown(1) pickUp(2) putDown(2)}", threads: [pickUp(0) putDown(0), pickUp(1) putDown(1), pickUp(2) putDown(2)], repeat: true}
      - {new: [5], setup: "25x{pickUp(3) putDown(3) pickUp(4) putDown(4) pickUp(0) putDown(0)}", threads: [pickUp(3) putDown(3), pickUp(4) putDown(4), pickUp(0) putDown(0)], repeat: true}
stress:
  - {new: [2], threads: [pickUp(0) putDown(0), pickUp(1) putDown(1)]}
  - {new: [5], threads: [pickUp(0) putDown(0), pickUp(4) putDown(4)]}
workload:
  new: [5]
  maxThreads: 5
  rounds: [pickUp(0) putDown(0), pickUp(1) putDown(1), pickUp(2) putDown(2), pickUp(3) putDown(3), pickUp(4) putDown(4)]
