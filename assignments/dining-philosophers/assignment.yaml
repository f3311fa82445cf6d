formatVersion: 1
title: The dining philosophers
family: philosophers
mayUse: monitors
allow: [java.util.concurrent.Semaphore]
demands: [two-can-eat]
