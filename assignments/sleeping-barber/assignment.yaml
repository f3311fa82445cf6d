formatVersion: 1
title: The sleeping barber
topic: Synchronizers
family: base
model: program
mayUse: monitors
allow: [java.util.concurrent.Semaphore]
# No call can return alone, so there are no examples.
points: {functional: 0, explore: 95, stress: 0, contention: 0}
skip: {contention: "every haircut waits for a second thread, so a timed run would measure the scheduler"}
driver:
  file: HaircutDriver.java
  methods: [getHaircut, nextCustomer, finishCut]
  names: {getHaircut: [requestHaircut, visit], nextCustomer: [getNextCustomer], finishCut: [finishedCut, finishHaircut]}
constructor: {parameters: [chairs]}
operations:
  getHaircut: {parameters: [number]}
  visitQuietShop: {parameters: [number], shown: "getHaircut({1}) [in a quiet shop]"}
  lastVisit: {shown: "getHaircut(the last customer)"}
  nextCustomer: {}
  finishCut: {}
  workAllDay: {shown: "nextCustomer() and finishCut() [for each customer]"}
  countChairs: {shown: "[counts the waiting customers]"}
checks:
  safety:
    promise: each customer gets a whole haircut or finds the room full, no access races, and nobody is forgotten
    # Thread 0 is the barber. Where the number of haircuts depends on the schedule, he works until the last visit.
    scenarios:
      - {new: [1], threads: [nextCustomer finishCut, getHaircut(1)]}
      - {new: [1], threads: ["3x{nextCustomer finishCut}", "3x{getHaircut(1)}"]}
      - {new: [2], threads: ["2x{nextCustomer finishCut}", getHaircut(1001), getHaircut(999999997)]}
      - {new: [1], threads: [workAllDay, getHaircut(1) 1@lastVisit, getHaircut(2)]}
      # The room fills while the barber is away.
      - {new: [1], threads: [1@countChairs workAllDay, getHaircut(1) 2@lastVisit, getHaircut(2)]}
      - {new: [2], threads: [1@countChairs workAllDay, getHaircut(1) 2@lastVisit, getHaircut(2), getHaircut(3)]}
      # The barber's chair is not one of the waiting room's, and turning a customer away changes nothing.
      - new: [1]
        threads:
          - nextCustomer 4@countChairs finishCut nextCustomer 6@countChairs finishCut nextCustomer finishCut
          - getHaircut(1)
          - 1@visitQuietShop(2)
          - 2@visitQuietShop(3) 3@visitQuietShop(3) 5@visitQuietShop(3)
      # A finished haircut leaves the number of chairs as it was.
      - new: [1]
        threads:
          - nextCustomer finishCut 2@countChairs workAllDay
          - getHaircut(1) 1@getHaircut(1) 3@lastVisit
          - 1@getHaircut(2)
      - {new: [2], threads: [workAllDay, "2x{getHaircut(1)} 1@lastVisit", getHaircut(2), getHaircut(3)]}
      - new: [3]
        threads: ["6x{nextCustomer finishCut}", "2x{getHaircut(1)}", "2x{getHaircut(2)}", "2x{getHaircut(3)}"]
        sample: true
        budget: 10_000
