/* Aligns DNA sequences with mutated copies by dynamic programming with affine gap costs (Gotoh's
 * method), then traces each best alignment back. Each cell is a few sums and comparisons. */
#include "random.h"

enum { PAIRS = 130, BASES = 320, MAX_BASES = 2 * BASES };
enum { MISMATCH = 4, GAP_OPEN = 6, GAP_EXTEND = 2, IMPOSSIBLE = 1 << 20 };

/* How a cell's best alignment ends, and whether each kind of gap there extends an older one. */
enum { PAIRED, INSERTED, DELETED, ENDING = 3, INSERTION_GOES_ON = 4, DELETION_GOES_ON = 8 };

typedef struct {
  long length;
  uint8_t base[MAX_BASES];
} Sequence;

static uint8_t trace[BASES + 1][MAX_BASES + 1];

static long pair_cost(uint8_t a, uint8_t b) { return (a != b) * MISMATCH; }

/* Returns the cost of the edits made, which the best alignment cannot exceed. */
static long mutate(const Sequence *from, Sequence *to, long rarity) {
  long cost = 0;
  to->length = 0;
  for (long i = 0; i < from->length; i++) {
    long event = random_below(rarity);
    if (event == 0) {
      to->base[to->length++] = random_below(4);
    }
    if (event != 1) {
      to->base[to->length++] = event < 5 ? random_below(4) : from->base[i];
      cost += pair_cost(from->base[i], to->base[to->length - 1]);
    }
    cost += event < 2 ? GAP_OPEN + GAP_EXTEND : 0;
  }
  return cost;
}

/* Turns best and deletion from the costs of the row above into this row's. */
static void fill_row(uint8_t base, const Sequence *b, long *best, long *deletion, uint8_t *steps) {
  long diagonal = best[0], insertion = IMPOSSIBLE, length = b->length;
  long cost = best[0] = deletion[0] += GAP_EXTEND;
  steps[0] = DELETED | DELETION_GOES_ON;
  for (long j = 1; j <= length; j++) {
    long above = best[j];
    int step = (insertion < cost + GAP_OPEN) * INSERTION_GOES_ON |
               (deletion[j] < above + GAP_OPEN) * DELETION_GOES_ON;
    insertion = min(insertion, cost + GAP_OPEN) + GAP_EXTEND;
    deletion[j] = min(deletion[j], above + GAP_OPEN) + GAP_EXTEND;
    long paired = diagonal + pair_cost(base, b->base[j - 1]);
    best[j] = cost = min(paired, min(insertion, deletion[j]));
    steps[j] = step | (cost == paired ? PAIRED : cost == insertion ? INSERTED : DELETED);
    diagonal = above;
  }
}

static long least_cost(const Sequence *a, const Sequence *b) {
  static long best[MAX_BASES + 1], deletion[MAX_BASES + 1];
  best[0] = 0;
  deletion[0] = GAP_OPEN;
  for (long j = 1; j <= b->length; j++) {
    best[j] = GAP_OPEN + j * GAP_EXTEND;
    deletion[j] = IMPOSSIBLE;
    trace[0][j] = INSERTED | INSERTION_GOES_ON;
  }
  for (long i = 1; i <= a->length; i++) {
    fill_row(a->base[i - 1], b, best, deletion, trace[i]);
  }
  return best[b->length];
}

/* Prices the traced alignment from the sequences, without the table's costs. */
static long traced_cost(const Sequence *a, const Sequence *b) {
  long cost = 0;
  int gap = PAIRED;
  for (long i = a->length, j = b->length; i > 0 || j > 0;) {
    int step = trace[i][j];
    if (gap == PAIRED && (step & ENDING) == PAIRED) {
      cost += pair_cost(a->base[--i], b->base[--j]);
    } else if (gap == PAIRED) {
      gap = step & ENDING;
      cost += GAP_OPEN;
    } else {
      cost += GAP_EXTEND;
      i -= gap == DELETED;
      j -= gap == INSERTED;
      gap = step & (gap == INSERTED ? INSERTION_GOES_ON : DELETION_GOES_ON) ? gap : PAIRED;
    }
  }
  return cost;
}

void run(void) {
  static Sequence original, copy;
  long pairs = scaled(PAIRS), total = 0;
  original.length = BASES;
  for (long pair = 0; pair < pairs; pair++) {
    for (long i = 0; i < BASES; i++) {
      original.base[i] = random_below(4);
    }
    /* From distant relatives to near twins. */
    long edits = mutate(&original, &copy, 10 + 90 * pair / pairs);
    long cost = least_cost(&original, &copy);
    check(cost == traced_cost(&original, &copy), "the traced alignment costs what the table says");
    check(cost <= edits, "the alignment is no dearer than the edits made");
    total += cost;
  }
  print_line("align: %ld pairs at a total cost of %ld", pairs, total);
}
