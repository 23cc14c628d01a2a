/* Made-up text with the statistics of prose: some letters, words and phrases are far more common
 * than others. */
#pragma once

#include "random.h"

enum { VOCABULARY = 2000, LONGEST_WORD = 11 };

typedef struct {
  uint8_t length;
  uint8_t letters[LONGEST_WORD];
} Term;

static inline Term *make_vocabulary(void) {
  static const char by_frequency[] = "etaoinshrdlcumwfgypbvkjxqz";
  Term *terms = NEW(Term, VOCABULARY);
  for (Term *term = terms; term < terms + VOCABULARY; term++) {
    term->length = 3 + random_skewed(LONGEST_WORD - 2);
    for (int i = 0; i < term->length; i++) {
      term->letters[i] = by_frequency[random_skewed(26)];
    }
  }
  return terms;
}

static inline void write_prose(const Term *vocabulary, uint8_t *text, long length) {
  long word = 0;
  for (long at = 0; at < length;) {
    bool continues_phrase = random_below(3) == 0;
    word = continues_phrase ? (word * 7 + 1) % VOCABULARY
                            : random_skewed(random_skewed(VOCABULARY) + 1);
    for (int i = 0; i < vocabulary[word].length && at < length; i++) {
      text[at++] = vocabulary[word].letters[i];
    }
    if (at < length) {
      text[at++] = word % 16 == 15 ? '\n' : ' ';
    }
  }
}
