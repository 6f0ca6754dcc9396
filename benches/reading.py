"""Writes a list of links, or times one reader on it and prints the result as JSON."""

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
    links, prefix = int(rest[0]), rest[1]
    graph = igraph.Graph.Barabasi(links // 10, 10)
    names = [f"{prefix}{v}" for v in random.sample(range(len(graph.vs)), len(graph.vs))]
    lines = [f"{names[a]} {names[b]}\n" for a, b in graph.get_edgelist()]
    random.shuffle(lines)
    with open(path, "w") as file:
        file.writelines(lines)
    print(json.dumps({"links": len(lines)}))
elif task == "netchurn":
    command = subprocess.Popen([rest[0], "measure", path], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    rows = dict(line.strip().split(",") for line in command.stdout)
    usage = os.wait4(command.pid, 0)[2]
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(json.dumps({"links": int(rows["edges"]), "seconds": usage.ru_utime + usage.ru_stime, "bytes": peak}))
else:
    peer = __import__(task)
    start = time.process_time()
    graph = peer.read_edgelist(path) if task == "networkx" else peer.Graph.Read_Ncol(path, directed=False)
    seconds = time.process_time() - start
    print(json.dumps({"links": graph.size() if task == "networkx" else graph.ecount(), "seconds": seconds}))
