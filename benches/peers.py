"""Times one graph from another generator, on one thread, and prints the result as JSON."""

import json
import sys
import time

import igraph
import networkit

C, N = 10, 1_000_000
GENERATORS = {
    "networkit": lambda: networkit.generators.BarabasiAlbertGenerator(C, N).generate(),
    "igraph": lambda: igraph.Graph.Barabasi(N, C, power=0.5),
    "igraph-directed": lambda: igraph.Graph.Barabasi(N, C, directed=True, zero_appeal=1),
}

networkit.setNumberOfThreads(1)
start, cpu = time.perf_counter(), time.process_time()
graph = GENERATORS[sys.argv[1]]()
print(json.dumps({"seconds": time.perf_counter() - start, "cpu": time.process_time() - cpu}))
