/* Places the cells of a circuit on a grid by simulated annealing, to shorten its wires. A move
 * takes a few short chains of misses, and fewer moves are accepted as the temperature falls. It
 * then lays the wires along the grid's channels, in long predictable walks, to find the busiest. */
#include "maths.h"
#include "random.h"

enum { SIDE = 330, PINS = 8, REACH = 12, TEMPERATURES = 12, MOVES = 45000 };

/* Wires are symmetric: if a lists b, then b lists a. */
typedef struct {
  int x, y;
  int wired_to[PINS];
} Cell;

static long side;
static Cell *cells;
static int *cell_at;

static long distance(long a, long b) { return a > b ? a - b : b - a; }

static void put(int cell, long x, long y) {
  cells[cell].x = x;
  cells[cell].y = y;
  cell_at[y * side + x] = cell;
}

/* The circuit is a mesh with diagonals, numbered at random and dropped on the grid at random. */
static void make_circuit(void) {
  long count = side * side;
  const long strides[PINS / 2] = {1, side - 1, side, side + 1};
  const int *number = random_permutation(count);
  cells = NEW(Cell, count);
  cell_at = NEW(int, count);
  for (long i = 0; i < count; i++) {
    put(i, i % side, i / side);
    for (int wire = 0; wire < PINS / 2; wire++) {
      int a = number[i], b = number[(i + strides[wire]) % count];
      cells[a].wired_to[2 * wire] = b;
      cells[b].wired_to[2 * wire + 1] = a;
    }
  }
}

/* The growth of a cell's wires if it took another's place. A wire between the two is unchanged. */
static long growth(const Cell *cell, const Cell *place) {
  long change = 0;
  for (int pin = 0; pin < PINS; pin++) {
    const Cell *end = &cells[cell->wired_to[pin]];
    if (end != place) {
      change += distance(place->x, end->x) + distance(place->y, end->y) -
                distance(cell->x, end->x) - distance(cell->y, end->y);
    }
  }
  return change;
}

static long nearby(long coordinate) {
  return min(side - 1, max(0, coordinate + random_below(2 * REACH + 1) - REACH));
}

/* Returns the change in total length, which is 0 if the swap is refused. */
static long try_swap(double temperature) {
  int a = random_below(side * side);
  long x = nearby(cells[a].x), y = nearby(cells[a].y);
  int b = cell_at[y * side + x];
  long change = growth(&cells[a], &cells[b]) + growth(&cells[b], &cells[a]);
  if (change > 0 && random_unit() >= decay(change / temperature)) {
    return 0;
  }
  put(b, cells[a].x, cells[a].y);
  put(a, x, y);
  return change;
}

static long total_length(void) {
  long length = 0;
  for (const Cell *cell = cells; cell < cells + side * side; cell++) {
    check(cell_at[cell->y * side + cell->x] == cell - cells, "each cell has a place of its own");
    for (int pin = 0; pin < PINS; pin += 2) {
      const Cell *end = &cells[cell->wired_to[pin]];
      length += distance(cell->x, end->x) + distance(cell->y, end->y);
    }
  }
  return length;
}

/* Adds a wire to the channels between two points of one row or column. */
static void occupy(int *channels, long from, long to) {
  for (long at = min(from, to); at < max(from, to); at++) {
    channels[at]++;
  }
}

/* Routes each wire along a row and then a column. Returns the most wires in one channel. */
static long route(long length) {
  long count = side * side, occupied = 0, busiest = 0;
  int *rows = NEW(int, 2 * count), *columns = rows + count;
  for (const Cell *cell = cells; cell < cells + count; cell++) {
    for (int pin = 0; pin < PINS; pin += 2) {
      const Cell *end = &cells[cell->wired_to[pin]];
      occupy(rows + cell->y * side, cell->x, end->x);
      occupy(columns + end->x * side, cell->y, end->y);
    }
  }
  for (long i = 0; i < 2 * count; i++) {
    occupied += rows[i];
    busiest = max(busiest, rows[i]);
  }
  check(occupied == length, "the channels hold the wires' whole length");
  return busiest;
}

void run(void) {
  side = scaled_side(SIDE);
  make_circuit();
  long initial = total_length(), length = initial;
  double temperature = 100;
  for (int step = 0; step < TEMPERATURES; step++, temperature *= 0.65) {
    for (long left = scaled(MOVES); left > 0; left--) {
      length += try_swap(temperature);
    }
  }
  check(length == total_length(), "the changes add up to the length measured afresh");
  check(length < initial, "the wires get shorter");
  print_line("anneal: wire length fell from %ld to %ld, at most %ld to a channel", initial, length,
             route(length));
}
