/* A random directed graph in compressed rows, shaped like a web: about half of a vertex's edges
 * stay in its neighbourhood, and the rest go anywhere but favour low-numbered hubs. */
#pragma once

#include "random.h"

enum { MAX_DEGREE = 8, NEIGHBOURHOOD = 256 };

/* The edges of v are neighbour[first[v]] up to neighbour[first[v + 1]]. */
typedef struct {
  long vertices;
  int *first;
  int *neighbour;
} Graph;

static inline Graph make_graph(long vertices) {
  Graph graph = {vertices, NEW(int, vertices + 1), NEW(int, vertices * MAX_DEGREE)};
  long edges = 0;
  for (long v = 0; v < vertices; v++) {
    for (long degree = 1 + random_below(MAX_DEGREE); degree > 0; degree--) {
      uint64_t bits = random_bits();
      graph.neighbour[edges++] = bits & 1 ? (v + 1 + reduce(bits, NEIGHBOURHOOD)) % vertices
                                          : skew(bits, vertices);
    }
    graph.first[v + 1] = edges;
  }
  return graph;
}

static inline const int *edges_of(Graph graph, long v) { return graph.neighbour + graph.first[v]; }

#define FOR_EDGES(edge, graph, v) \
  for (const int *edge = edges_of(graph, v), *end = edges_of(graph, (v) + 1); edge < end; edge++)
