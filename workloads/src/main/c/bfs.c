/* Breadth-first searches of a large graph, each followed by a proof that its distances are the
 * shortest. The search jumps about memory behind unpredictable branches; the proof sweeps it. */
#include "graph.h"

enum { VERTICES = 400000, SEARCHES = 12, UNREACHED = INT32_MAX };

typedef struct {
  int distance;
  int parent;
} Visit;

/* Returns the number of vertices reached, which are left in the queue. */
static long search(Graph graph, int source, Visit *visits, int *queue) {
  for (long v = 0; v < graph.vertices; v++) {
    visits[v].distance = UNREACHED;
  }
  visits[source] = (Visit){0, source};
  queue[0] = source;
  long tail = 1;
  for (long head = 0; head < tail; head++) {
    int v = queue[head];
    Visit step = {visits[v].distance + 1, v};
    FOR_EDGES(edge, graph, v) {
      if (visits[*edge].distance == UNREACHED) {
        visits[*edge] = step;
        queue[tail++] = *edge;
      }
    }
  }
  return tail;
}

/* Distances are the shortest when no edge is a short cut, and each vertex but the source is one
 * edge beyond its parent. */
static void check_distances(Graph graph, int source, const Visit *visits, long reached) {
  check(visits[source].distance == 0, "the source is at distance 0");
  long labelled = 0;
  for (long v = 0; v < graph.vertices; v++) {
    if (visits[v].distance == UNREACHED) {
      continue;
    }
    labelled++;
    FOR_EDGES(edge, graph, v) {
      check(visits[*edge].distance <= visits[v].distance + 1, "no edge is a short cut");
    }
    check(v == source || visits[visits[v].parent].distance == visits[v].distance - 1,
          "each vertex is one step beyond its parent");
  }
  check(labelled == reached, "each vertex is visited once");
}

void run(void) {
  Graph graph = make_graph(scaled(VERTICES));
  Visit *visits = NEW(Visit, graph.vertices);
  int *queue = NEW(int, graph.vertices);
  long total = 0, farthest = 0;
  for (int i = 0; i < SEARCHES; i++) {
    int source = random_below(graph.vertices);
    long reached = search(graph, source, visits, queue);
    check_distances(graph, source, visits, reached);
    total += reached;
    farthest = max(farthest, visits[queue[reached - 1]].distance);
  }
  print_line("bfs: %ld visits, the farthest %ld edges from its source", total, farthest);
}
