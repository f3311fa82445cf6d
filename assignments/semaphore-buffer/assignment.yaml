formatVersion: 1
title: A bounded buffer from semaphores
family: buffer
mayUse: nothing
allow: [java.util.concurrent.Semaphore]
