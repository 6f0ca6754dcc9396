"""Times igraph's curves of failure and attack, one order of each, and prints the result as JSON."""

import json
import random
import time

import igraph

C, N = 10, 100_000
random.seed(1)
graph = igraph.Graph.Barabasi(N, C)
graph.vs["id"] = range(N)

start, cpu = time.perf_counter(), time.process_time()
failure = random.sample(range(N), N)
attack = sorted(failure, key=graph.degree().__getitem__, reverse=True)
for order in (failure, attack):
    left = graph.copy()
    for stage in range(100):
        max(left.connected_components().sizes())
        gone = set(order[stage * N // 100 : (stage + 1) * N // 100])
        left.delete_vertices([index for index, vertex in enumerate(left.vs["id"]) if vertex in gone])
print(json.dumps({"seconds": time.perf_counter() - start, "cpu": time.process_time() - cpu}))
