formatVersion: 1
title: Philosophers who never starve
family: philosophers
mayUse: monitors
allow: [java.util.concurrent.Semaphore]
demands: [two-can-eat, starvation-free]
