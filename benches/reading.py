"""Writes a list of links, or times one program on it and prints the result as JSON."""

import json
import os
import subprocess
import sys
import time

task, path, *rest = sys.argv[1:]

if task == "write":
    # Ids as names with this prefix, in no order, so that no reader is spared its look-ups.
    import random

    import igraph

    random.seed(1)
    links, prefix, shape = int(rest[0]), rest[1], rest[2]
    graph = igraph.Graph.Star(links + 1) if shape == "star" else igraph.Graph.Barabasi(links // int(shape), int(shape))
    names = [f"{prefix}{v}" for v in random.sample(range(len(graph.vs)), len(graph.vs))]
    lines = [f"{names[a]} {names[b]}\n" for a, b in graph.get_edgelist()]
    random.shuffle(lines)
    with open(path, "w") as file:
        file.writelines(lines)
    print(json.dumps({"links": len(lines)}))
elif task == "netchurn":
    words = [rest[0], "measure", path, *rest[1:]]
    command = subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    rows = dict(line.strip().split(",") for line in command.stdout)
    usage = os.wait4(command.pid, 0)[2]
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    values = [float(rows[name]) for name in ["components", "clustering", "distance"] if name in rows]
    seconds = usage.ru_utime + usage.ru_stime
    print(json.dumps({"links": int(rows["edges"]), "seconds": seconds, "bytes": peak, "values": values}))
elif task == "igraph-structure":
    import igraph

    start = time.process_time()
    graph = igraph.Graph.Read_Ncol(path, directed=False).simplify()
    parts = graph.connected_components()
    values = [len(parts), graph.transitivity_avglocal_undirected(mode="zero"), parts.giant().average_path_length()]
    print(json.dumps({"links": graph.ecount(), "seconds": time.process_time() - start, "values": values}))
else:
    peer = __import__(task)
    start = time.process_time()
    graph = peer.read_edgelist(path) if task == "networkx" else peer.Graph.Read_Ncol(path, directed=False)
    seconds = time.process_time() - start
    print(json.dumps({"links": graph.size() if task == "networkx" else graph.ecount(), "seconds": seconds}))
