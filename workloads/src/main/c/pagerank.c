/* PageRank by power iteration. Each round streams over the pages to share out their rank, then
 * gathers it along their incoming links: independent loads whose misses overlap. */
#include "graph.h"
#include "maths.h"

enum { PAGES = 350000, ROUNDS = 24 };

static const double DAMPING = 0.85;

/* Here a page's edges are the pages that link to it. */
static int *count_outgoing(Graph links) {
  int *outgoing = NEW(int, links.vertices);
  for (long page = 0; page < links.vertices; page++) {
    FOR_EDGES(source, links, page) {
      outgoing[*source]++;
    }
  }
  return outgoing;
}

/* Returns the rank of the pages that have no link to pass it along. */
static double share_out(long pages, const double *rank, const int *outgoing, double *share) {
  double stranded = 0;
  for (long page = 0; page < pages; page++) {
    if (outgoing[page] > 0) {
      share[page] = rank[page] / outgoing[page];
    } else {
      stranded += rank[page];
    }
  }
  return stranded;
}

/* Returns how far the ranks moved, in all. */
static double gather(Graph links, const double *share, double stranded, double *rank) {
  double base = (1 - DAMPING + DAMPING * stranded) / links.vertices;
  double moved = 0;
  for (long page = 0; page < links.vertices; page++) {
    double received = 0;
    FOR_EDGES(source, links, page) {
      received += share[*source];
    }
    double updated = base + DAMPING * received;
    moved += absolute(updated - rank[page]);
    rank[page] = updated;
  }
  return moved;
}

void run(void) {
  long pages = scaled(PAGES);
  Graph links = make_graph(pages);
  const int *outgoing = count_outgoing(links);
  double *rank = NEW(double, pages), *share = NEW(double, pages);
  for (long page = 0; page < pages; page++) {
    rank[page] = 1.0 / pages;
  }
  double moved = 2;
  for (int round = 0; round < ROUNDS; round++) {
    double bound = DAMPING * moved;
    moved = gather(links, share, share_out(pages, rank, outgoing, share), rank);
    check(moved <= bound + 1e-12, "each round contracts by the damping factor");
  }
  double total = 0;
  long top = 0;
  for (long page = 0; page < pages; page++) {
    total += rank[page];
    top = rank[page] > rank[top] ? page : top;
  }
  check(near(total, 1, 1e-9), "the ranks sum to 1");
  print_line("pagerank: page %ld of %ld leads, with %f times the mean rank", top, pages,
             rank[top] * pages);
}
