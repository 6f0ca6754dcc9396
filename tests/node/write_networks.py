"""Has NetworkX and igraph write networks into a folder, and prints what each file should give."""

import json
import os
import random
import sys
import zipfile

import igraph
import networkx

os.chdir(sys.argv[1])
expected = {}


def note(path, graph, **options):
    degrees = [k for _, k in (graph.in_degree if graph.is_directed() else graph.degree)]
    measures = {
        "directed": graph.is_directed(),
        "vertices": len(graph),
        "edges": graph.size(),
        "counts": [degrees.count(k) for k in range(max(degrees) + 1)],
    }
    expected[path] = {"options": options, "measures": measures}


def write(kind, graph):
    named = networkx.relabel_nodes(graph, lambda v: f"Zoë <{v}> & co")
    networkx.set_edge_attributes(named, 1.5, "weight")
    for name in ["gml", "graphml", "gexf", "pajek"]:
        for path in [f"{kind}.{name}", f"{kind}.{name}.gz"]:
            getattr(networkx, f"write_{name}")(named, path)
            note(path, graph)

    theirs = igraph.Graph.from_networkx(named, vertex_attr_hashable="name")
    for name in ["gml", "graphml", "graphmlz", "pajek"]:
        theirs.write(f"{kind}.igraph.{name}", format=name)
        note(f"{kind}.igraph.{name}", graph)

    with open(f"{kind}.json", "w") as file:
        json.dump(networkx.node_link_data(named), file)
    with open(f"{kind}.cyjs", "w") as file:
        json.dump(networkx.cytoscape_data(graph), file, indent=1)
    with zipfile.ZipFile(f"{kind}.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("notes.txt", "Written by NetworkX")
        archive.write(f"{kind}.gml")
    for name in ["json", "cyjs", "zip"]:
        note(f"{kind}.{name}", graph)

    # These hold lone vertices, but not their direction.
    networkx.write_adjlist(graph, f"{kind}.adjlist")
    theirs.write_adjacency(f"{kind}.matrix")
    networkx.write_multiline_adjlist(named, f"{kind}.multiline", delimiter="\t")
    networkx.write_multiline_adjlist(graph, f"{kind}.plain.multiline")
    theirs.write_lgl(f"{kind}.lgl", names=None, weights=None)
    theirs.write_lgl(f"{kind}.weighted.lgl", names=None)
    for name in ["adjlist", "matrix", "multiline", "plain.multiline", "lgl", "weighted.lgl"]:
        note(f"{kind}.{name}", graph, directed=graph.is_directed())

    # Lists of links hold neither their direction nor lone vertices.
    linked = graph.edge_subgraph(graph.edges)
    writers = {
        "edges": lambda path: networkx.write_edgelist(graph, path),
        "csv": lambda path: networkx.write_edgelist(named, path, delimiter=","),
        "tsv": lambda path: networkx.write_weighted_edgelist(named, path, delimiter="\t"),
        "igraph.edges": theirs.write_edgelist,
        "igraph.ncol": lambda path: theirs.write_ncol(path, names=None),
    }
    for name, writer in writers.items():
        writer(f"{kind}.{name}")
        note(f"{kind}.{name}", linked, directed=graph.is_directed())


plain = networkx.barabasi_albert_graph(2000, 2, seed=1)
tail = igraph.power_law_fit([k for _, k in plain.degree], method="discrete", p_precision=0.5)
networkx.write_edgelist(plain, "large.edges")

small = networkx.barabasi_albert_graph(80, 2, seed=1)
small.add_node(80)
write("undirected", small)
write("directed", networkx.gnm_random_graph(80, 120, seed=1, directed=True))

for name, graph in {"path": networkx.path_graph(9), "tree": networkx.balanced_tree(2, 4), "star": networkx.star_graph(7)}.items():
    networkx.write_adjlist(graph, f"{name}.adjlist")
    note(f"{name}.adjlist", graph)

grid = networkx.grid_2d_graph(3, 4)
for name, data in {"grid.json": networkx.node_link_data(grid), "grid.cyjs": networkx.cytoscape_data(grid)}.items():
    with open(name, "w") as file:
        json.dump(data, file)
    note(name, grid)

igraph.Graph.Famous("Zachary").write_lgl("karate.lgl", names=None, weights=None)
note("karate.lgl", networkx.karate_club_graph())
flow = networkx.gnm_random_graph(30, 60, seed=3, directed=True)
igraph.Graph.from_networkx(flow).write_dimacs("flow.dimacs", 0, 1, capacity=[1] * 60)
note("flow.dimacs", flow)

# Both programs number the vertices by their position, which differs between these two.
order = list(small.nodes)[5:] + [100, 101]
random.Random(1).shuffle(order)
later = networkx.Graph()
later.add_nodes_from(order)
later.add_edges_from(small.subgraph(order).edges)
later = networkx.relabel_nodes(later, lambda v: f"Zoë <{v}> & co")
networkx.write_gml(later, "later.gml")
networkx.write_pajek(later, "later.pajek")
igraph.Graph.from_networkx(later, vertex_attr_hashable="name").write_graphml("later.igraph.graphml")

sparse = igraph.Graph.from_networkx(networkx.gnm_random_graph(500, 600, seed=2))
sparse.write_gml("sparse.gml")
parts = sparse.connected_components()
structure = {
    "maxDegree": sparse.maxdegree(),
    "components": len(parts),
    "largestComponent": max(parts.sizes()),
    "clustering": sparse.transitivity_avglocal_undirected(mode="zero"),
    "distance": parts.giant().average_path_length(),
    "distanceError": 0,
}

# The manual's calls, on a network with directions, loops and repeats.
G = networkx.MultiDiGraph(networkx.gnm_random_graph(200, 260, seed=4, directed=True))
G.add_edges_from([(0, 0), (1, 2), (1, 2), (2, 1)])
networkx.write_graphml(G, "multiple.graphml")
g = igraph.Graph.Read_GraphML("multiple.graphml").as_undirected().simplify()
G = networkx.Graph(G)
G.remove_edges_from(list(networkx.selfloop_edges(G)))
calls = {
    "NetworkX": {
        "clustering": networkx.average_clustering(G),
        "distance": networkx.average_shortest_path_length(G.subgraph(max(networkx.connected_components(G), key=len))),
    },
    "igraph": {
        "clustering": g.transitivity_avglocal_undirected(mode="zero"),
        "distance": g.connected_components().giant().average_path_length(),
    },
}

fit = {"gamma": tail.alpha, "kmin": tail.xmin}
print(json.dumps({"files": expected, "structure": structure, "calls": calls, "tail": fit}))
