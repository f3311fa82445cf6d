formatVersion: 1
title: A counting semaphore from binary ones
family: semaphore
mayUse: nothing
demands: [all-permits-usable]
