# Temporal's dynamic configuration, for a cluster of one server.

# A checkout's payment and order start on the worker that asks for them.
system.enableEagerWorkflowStart: [{ value: true }]

# With the defaults, each hop from one task to the next takes 50 ms.
history.transferProcessorMaxPollRPS: [{ value: 1000 }]
matching.numTaskqueueReadPartitions: [{ value: 1 }]
matching.numTaskqueueWritePartitions: [{ value: 1 }]
