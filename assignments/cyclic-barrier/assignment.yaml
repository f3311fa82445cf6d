formatVersion: 1
title: A reusable barrier
family: barrier
mayUse: monitors
allow: [java.util.concurrent.Semaphore]
