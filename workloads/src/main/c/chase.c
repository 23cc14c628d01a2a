/* Ranks the records of a linked list by one column after another: a merge sort that relinks them,
 * then a walk in the new order. The address of each record comes from the one before it, so misses
 * seldom overlap. */
#include "random.h"

enum { RECORDS = 280000, COLUMNS = 10 };

typedef struct Record {
  struct Record *next;
  long id;
  long rank_sum;
  int column[COLUMNS];
} Record;

static Record *make_list(long count) {
  Record *records = NEW(Record, count);
  int *order = random_permutation(count);
  Record *head = NULL;
  for (long id = 0; id < count; id++) {
    Record *record = &records[order[id]];
    record->next = head;
    record->id = id;
    uint64_t bits = random_bits();
    for (int c = 0; c < COLUMNS; c++) {
      record->column[c] = bits >> 40;
      bits *= 0x2545f4914f6cdd1du;
    }
    head = record;
  }
  return head;
}

static Record *merge(Record *a, Record *b, int column) {
  Record *head, **tail = &head;
  while (a && b) {
    if (a->column[column] <= b->column[column]) {
      *tail = a;
      tail = &a->next;
      a = a->next;
    } else {
      *tail = b;
      tail = &b->next;
      b = b->next;
    }
  }
  *tail = a ? a : b;
  return head;
}

/* runs[i] is empty or holds 2^i sorted records, like the digits of a binary counter. */
static Record *sort(Record *list, int column) {
  Record *runs[32] = {0};
  while (list) {
    Record *carry = list;
    list = list->next;
    carry->next = NULL;
    int i = 0;
    for (; runs[i]; i++) {
      carry = merge(runs[i], carry, column);
      runs[i] = NULL;
    }
    runs[i] = carry;
  }
  for (int i = 0; i < LENGTH(runs); i++) {
    list = merge(runs[i], list, column);
  }
  return list;
}

static void add_ranks(Record *list, int column, long count) {
  long rank = 0;
  int previous = 0;
  for (Record *record = list; record; record = record->next) {
    check(record->column[column] >= previous, "the list is in order");
    previous = record->column[column];
    record->rank_sum += rank++;
  }
  check(rank == count, "the list keeps every record");
}

static Record *best_ranked(Record *list) {
  Record *best = list;
  for (Record *record = list; record; record = record->next) {
    if (record->rank_sum < best->rank_sum) {
      best = record;
    }
  }
  return best;
}

void run(void) {
  long count = scaled(RECORDS);
  Record *list = make_list(count);
  for (int column = 0; column < COLUMNS; column++) {
    list = sort(list, column);
    add_ranks(list, column, count);
  }
  print_line("chase: record %ld of %ld ranks best", best_ranked(list)->id, count);
}
