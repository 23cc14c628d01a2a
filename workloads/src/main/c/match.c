/* Counts the occurrences of words in a text three ways, which must agree: Horspool's skipping
 * search, the bit-parallel shift-and search, and one Aho-Corasick automaton for all the words. */
#include "prose.h"

enum { TEXT_BYTES = 190000, ROUNDS = 7, PATTERNS = 24 };
enum { ALPHABET = 128, MAX_STATES = PATTERNS * LONGEST_WORD + 1 };

typedef struct {
  const uint8_t *bytes;
  long length;
} Text;

/* State 0 is the empty prefix. by_depth lists the others, shortest prefix first. */
typedef struct {
  short next[MAX_STATES][ALPHABET];
  short fallback[MAX_STATES];
  short by_depth[MAX_STATES];
  int states;
} Automaton;

static long horspool(Text text, const Term *word) {
  uint8_t skip[ALPHABET];
  long last = word->length - 1, count = 0;
  memset(skip, word->length, sizeof skip);
  for (long i = 0; i < last; i++) {
    skip[word->letters[i]] = last - i;
  }
  for (long at = 0; at + last < text.length; at += skip[text.bytes[at + last]]) {
    long i = last;
    while (i >= 0 && text.bytes[at + i] == word->letters[i]) {
      i--;
    }
    count += i < 0;
  }
  return count;
}

/* Bit i of prefixes says that the word's first i + 1 letters end here. */
static long shift_and(Text text, const Term *word) {
  uint64_t places[ALPHABET] = {0}, prefixes = 0;
  long count = 0;
  for (int i = 0; i < word->length; i++) {
    places[word->letters[i]] |= 1ul << i;
  }
  for (long at = 0; at < text.length; at++) {
    prefixes = (prefixes << 1 | 1) & places[text.bytes[at]];
    count += prefixes >> (word->length - 1);
  }
  return count;
}

/* Returns the state in which the word has just been read. */
static int add_word(Automaton *automaton, const Term *word) {
  int state = 0;
  for (int i = 0; i < word->length; i++) {
    short *next = &automaton->next[state][word->letters[i]];
    if (*next == 0) {
      *next = ++automaton->states;
    }
    state = *next;
  }
  return state;
}

/* A state falls back to its longest proper suffix that is also a prefix of some word. */
static void link_fallbacks(Automaton *automaton) {
  for (int head = -1, tail = 0; head < tail; head++) {
    int state = head < 0 ? 0 : automaton->by_depth[head];
    for (int c = 0; c < ALPHABET; c++) {
      short *next = &automaton->next[state][c];
      short inherited = state == 0 ? 0 : automaton->next[automaton->fallback[state]][c];
      if (*next == 0) {
        *next = inherited;
      } else {
        automaton->fallback[*next] = inherited;
        automaton->by_depth[tail++] = *next;
      }
    }
  }
}

static void aho_corasick(Text text, const Term **words, long *counts) {
  static Automaton automaton;
  long visits[MAX_STATES] = {0};
  int ends[PATTERNS];
  memset(&automaton, 0, sizeof automaton);
  for (int i = 0; i < PATTERNS; i++) {
    ends[i] = add_word(&automaton, words[i]);
  }
  link_fallbacks(&automaton);
  for (long at = 0, state = 0; at < text.length; at++) {
    state = automaton.next[state][text.bytes[at]];
    visits[state]++;
  }
  for (int i = automaton.states - 1; i >= 0; i--) {
    int state = automaton.by_depth[i];
    visits[automaton.fallback[state]] += visits[state];
  }
  for (int i = 0; i < PATTERNS; i++) {
    counts[i] = visits[ends[i]];
  }
}

void run(void) {
  long length = scaled(TEXT_BYTES), total = 0;
  uint8_t *bytes = NEW(uint8_t, length);
  const Term *vocabulary = make_vocabulary();
  write_prose(vocabulary, bytes, length);
  Text text = {bytes, length};
  for (int round = 0; round < ROUNDS; round++) {
    const Term *words[PATTERNS];
    long counts[PATTERNS];
    for (int i = 0; i < PATTERNS; i++) {
      words[i] = &vocabulary[random_skewed(VOCABULARY / 4)];
    }
    aho_corasick(text, words, counts);
    for (int i = 0; i < PATTERNS; i++) {
      check(horspool(text, words[i]) == counts[i], "Horspool agrees with Aho-Corasick");
    }
    for (int i = 0; i < PATTERNS; i++) {
      check(shift_and(text, words[i]) == counts[i], "shift-and agrees with Aho-Corasick");
      total += counts[i];
    }
  }
  print_line("match: %ld occurrences in %ld bytes", total, length);
}
