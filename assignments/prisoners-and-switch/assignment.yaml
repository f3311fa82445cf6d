formatVersion: 1
title: The prisoners and the switch
topic: Synchronizers
family: base
model: program
mayUse: nothing
points: {explore: 80, stress: 0, contention: 0}
skip: {contention: "the prisoners visit one at a time, so there is nothing to time"}
driver:
  file: WardenDriver.java
  methods: [visit]
  names: {visit: [enter, enterRoom, visitRoom]}
constructor: {parameters: [prisoners, switchOn]}
operations:
  visit: {parameters: [number], shown: "visit(light) [prisoner {1}]"}
  inTurn: {parameters: [number], shown: "visit(light) [all in turn, in stretches of {1}]"}
  inReverse: {shown: "visit(light) [all in turn, from the last to the first]"}
  atRandom: {parameters: [number], shown: "visit(light) [in random order number {1}]"}
  withoutEach: {shown: "visit(light) [one prisoner is kept away for long]"}
demands: [somebody-declares]
examples:
  a lone prisoner: {new: [1, 0], calls: inTurn(1)}
  two prisoners take turns: {new: [2, 1], calls: inTurn(1)}
  three prisoners and a switch that is off: {new: [3, 0], calls: withoutEach}
  three prisoners and a switch that is on: {new: [3, 1], calls: withoutEach}
  nobody of twelve is forgotten: {new: [12, 1], calls: withoutEach}
checks:
  safety:
    promise: nobody declares before all have visited, and the prisoners share nothing but the switch
    scenarios:
      - {new: [2, 0], threads: ["5x{visit(0)}", "5x{visit(1)}"]}
      - {new: [2, 1], threads: ["5x{visit(0)}", "5x{visit(1)}"]}
      - {new: [3, 0], threads: ["6x{visit(0)}", "6x{visit(1)}", "6x{visit(2)}"], budget: 10_000}
      - {new: [3, 1], threads: ["6x{visit(0)}", "6x{visit(1)}", "6x{visit(2)}"], budget: 10_000}
      - {new: [2, 0], threads: [withoutEach]}
      - {new: [2, 1], threads: [withoutEach]}
  somebody-declares:
    promise: if everybody keeps visiting, somebody declares
    scenarios:
      - {new: [1, 1], threads: [inTurn(1)]}
      - {new: [2, 0], threads: ["inTurn(1) inTurn(2) inTurn(3) inReverse atRandom(1) atRandom(2)"]}
      - {new: [2, 1], threads: ["inTurn(1) inTurn(2) inTurn(3) inReverse atRandom(1) atRandom(2)"]}
      - {new: [5, 0], threads: ["inTurn(1) inTurn(2) inReverse atRandom(1) atRandom(2)"]}
      - {new: [5, 1], threads: ["inTurn(1) inTurn(2) inReverse atRandom(3) atRandom(4)"]}
