/* Plays Connect Four against itself by alpha-beta search on bitboards, with a transposition table:
 * recursion, bit twiddling, and cut-offs that are hard to predict. */
#include "random.h"

enum { MOVES = 450, DEPTH = 8, CHECK_DEPTH = 3, OPENING = 4 };
enum { COLUMNS = 7, ROWS = 6, STRIDE = ROWS + 1, WIN = 1000, TABLE_BITS = 13 };

/* A column is STRIDE bits, lowest row first; its spare top bit keeps lines from wrapping round. */
static const uint64_t BOTTOM = ((1ul << COLUMNS * STRIDE) - 1) / ((1 << STRIDE) - 1);
static const uint64_t BOARD = BOTTOM * ((1 << ROWS) - 1);
static const int CENTRE_FIRST[COLUMNS] = {3, 2, 4, 1, 5, 0, 6};

/* "Mine" are the stones of the player to move. */
typedef struct {
  uint64_t mine, theirs;
} Position;

/* Bounds on a position's value at one depth, so that the table never changes an answer. */
typedef struct {
  uint64_t key;
  short depth, lower, upper, column;
} Entry;

static Entry table[1 << TABLE_BITS];
static long nodes;

static int count_bits(uint64_t bits) {
  int count = 0;
  for (; bits; bits &= bits - 1) {
    count++;
  }
  return count;
}

/* The empty squares that would complete a line of four. */
static uint64_t threats(uint64_t stones, uint64_t others) {
  static const int directions[] = {1, STRIDE - 1, STRIDE, STRIDE + 1};
  uint64_t squares = 0;
#pragma GCC unroll 4
  for (int i = 0; i < LENGTH(directions); i++) {
    int d = directions[i];
    squares |= stones << d & stones << 2 * d & (stones << 3 * d | stones >> d);
    squares |= stones >> d & stones >> 2 * d & (stones >> 3 * d | stones << d);
  }
  return squares & BOARD & ~(stones | others);
}

static uint64_t playable(Position p) { return ((p.mine | p.theirs) + BOTTOM) & BOARD; }

static uint64_t square_in(Position p, int column) {
  return playable(p) & ((1ul << ROWS) - 1) << column * STRIDE;
}

static Position play(Position p, uint64_t square) { return (Position){p.theirs, p.mine | square}; }

static bool can_win(Position p) { return threats(p.mine, p.theirs) & playable(p); }

static bool is_over(Position p) { return can_win(p) || !playable(p); }

static int evaluate(Position p) {
  if (can_win(p)) {
    return WIN - count_bits(p.mine);
  }
  uint64_t centre = ((1ul << ROWS) - 1) << COLUMNS / 2 * STRIDE;
  return 4 * (count_bits(threats(p.mine, p.theirs)) - count_bits(threats(p.theirs, p.mine))) +
         count_bits(p.mine & centre) - count_bits(p.theirs & centre);
}

typedef struct {
  int value, column;
} Choice;

static Choice search(Position p, int depth, int alpha, int beta) {
  nodes++;
  if (depth == 0 || is_over(p)) {
    return (Choice){evaluate(p), -1};
  }
  uint64_t key = (p.mine | p.theirs) + BOTTOM + p.mine;
  Entry *entry = &table[scramble(key) >> (64 - TABLE_BITS)];
  int hint = entry->key == key ? entry->column : CENTRE_FIRST[0];
  if (entry->key == key && entry->depth == depth) {
    if (entry->lower >= beta || entry->upper <= alpha) {
      return (Choice){entry->lower >= beta ? entry->lower : entry->upper, hint};
    }
  }
  Choice best = {-WIN, hint};
  for (int i = -1; i < COLUMNS && best.value < beta; i++) {
    int column = i < 0 ? hint : CENTRE_FIRST[i];
    uint64_t square = square_in(p, column);
    if (square && (i < 0 || column != hint)) {
      int value = -search(play(p, square), depth - 1, -beta, -max(alpha, best.value)).value;
      best = value > best.value ? (Choice){value, column} : best;
    }
  }
  *entry = (Entry){key, depth, best.value > alpha ? best.value : -WIN,
                   best.value < beta ? best.value : WIN, best.column};
  return best;
}

static int minimax(Position p, int depth) {
  if (depth == 0 || is_over(p)) {
    return evaluate(p);
  }
  int best = -WIN;
  for (uint64_t squares = playable(p); squares; squares &= squares - 1) {
    best = max(best, -minimax(play(p, squares & -squares), depth - 1));
  }
  return best;
}

static Position random_opening(void) {
  Position p = {0, 0};
  for (int i = 0; i < OPENING; i++) {
    p = play(p, square_in(p, random_below(COLUMNS)));
  }
  return p;
}

/* Deepens step by step, since each search leaves move hints for the next. */
static int choose_column(Position p) {
  Choice choice;
  for (int depth = 1; depth <= DEPTH; depth++) {
    choice = search(p, depth, -WIN, WIN);
    check(depth > CHECK_DEPTH || choice.value == minimax(p, depth), "pruning keeps the value");
  }
  Position next = play(p, square_in(p, choice.column));
  check(-search(next, DEPTH - 1, -WIN, WIN).value == choice.value, "the move earns its value");
  return choice.column;
}

void run(void) {
  long games = 1;
  Position p = random_opening();
  for (long left = scaled(MOVES); left > 0; left--) {
    if (is_over(p)) {
      p = random_opening();
      games++;
    }
    p = play(p, square_in(p, choose_column(p)));
  }
  print_line("game: searched %ld positions in %ld games", nodes, games);
}
