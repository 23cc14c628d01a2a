/* Compresses text at several levels of effort and expands it again: LZ77 on hash chains, then a
 * Huffman code over the resulting bytes. Branches depend on the data and are hard to predict. */
#include "prose.h"

enum { TEXT_BYTES = 136000, BLOCKS = 6 };
enum { WINDOW = 1 << 14, HASH_BITS = 12, MIN_MATCH = 4, MAX_MATCH = 131 };

/* A token is a literal below MATCH_FLAG, or the flag plus a length, then two bytes of distance. */
enum { MATCH_FLAG = 128, SYMBOLS = 256, NODES = 2 * SYMBOLS - 1 };

typedef struct {
  uint8_t *bytes;
  long length;
} Buffer;

typedef struct {
  long length, distance;
} Match;

/* Leaves are the nodes below SYMBOLS. A code's first bit is its lowest. */
typedef struct {
  short child[NODES][2];
  int root;
  uint64_t code[SYMBOLS];
  uint8_t bits[SYMBOLS];
} Huffman;

static int newest[1 << HASH_BITS];
static int older[WINDOW];

static void put(Buffer *buffer, uint8_t byte) { buffer->bytes[buffer->length++] = byte; }

static uint32_t hash_at(const uint8_t *p) {
  return (p[0] | p[1] << 8 | p[2] << 16 | (uint32_t)p[3] << 24) * 2654435761u >> (32 - HASH_BITS);
}

static void remember(Buffer text, long at) {
  int *head = &newest[hash_at(text.bytes + at)];
  older[at & (WINDOW - 1)] = *head;
  *head = at;
}

static Match longest_match(Buffer text, long at, int tries) {
  Match best = {0, 0};
  long limit = min(MAX_MATCH, text.length - at);
  long from = newest[hash_at(text.bytes + at)];
  for (; tries > 0 && from >= 0 && at - from < WINDOW; tries--, from = older[from & (WINDOW - 1)]) {
    long length = 0;
    while (length < limit && text.bytes[from + length] == text.bytes[at + length]) {
      length++;
    }
    if (length > best.length) {
      best = (Match){length, at - from};
    }
  }
  return best;
}

static Buffer tokenise(Buffer text, int tries, uint8_t *space) {
  Buffer tokens = {space, 0};
  memset(newest, -1, sizeof newest);
  for (long at = 0; at < text.length;) {
    Match match = longest_match(text, at, tries);
    if (match.length >= MIN_MATCH) {
      put(&tokens, MATCH_FLAG + match.length - MIN_MATCH);
      put(&tokens, match.distance >> 8);
      put(&tokens, match.distance);
    } else {
      put(&tokens, text.bytes[at]);
      match.length = 1;
    }
    for (long end = at + match.length; at < end; at++) {
      remember(text, at);
    }
  }
  return tokens;
}

static Buffer expand(Buffer tokens, uint8_t *space) {
  Buffer text = {space, 0};
  for (const uint8_t *in = tokens.bytes; in < tokens.bytes + tokens.length; in++) {
    if (*in < MATCH_FLAG) {
      put(&text, *in);
    } else {
      long distance = in[1] << 8 | in[2];
      for (long left = *in - MATCH_FLAG + MIN_MATCH; left > 0; left--) {
        put(&text, text.bytes[text.length - distance]);
      }
      in += 2;
    }
  }
  return text;
}

static void assign_codes(Huffman *huffman, int node, uint64_t code, int bits) {
  if (node < SYMBOLS) {
    huffman->code[node] = code;
    huffman->bits[node] = bits;
    return;
  }
  for (uint64_t bit = 0; bit < 2; bit++) {
    assign_codes(huffman, huffman->child[node][bit], code | bit << bits, bits + 1);
  }
}

/* Keeps the queue sorted with its lightest node last. */
static void enqueue(short *queue, int queued, int node, const long *weight) {
  for (; queued > 0 && weight[queue[queued - 1]] < weight[node]; queued--) {
    queue[queued] = queue[queued - 1];
  }
  queue[queued] = node;
}

static void build_code(Huffman *huffman, Buffer tokens) {
  long weight[NODES] = {0};
  short queue[SYMBOLS];
  int queued = 0;
  for (long i = 0; i < tokens.length; i++) {
    weight[tokens.bytes[i]]++;
  }
  for (int symbol = 0; symbol < SYMBOLS; symbol++) {
    if (weight[symbol] > 0) {
      enqueue(queue, queued++, symbol, weight);
    }
  }
  for (int node = SYMBOLS; queued > 1; node++) {
    for (int bit = 0; bit < 2; bit++) {
      huffman->child[node][bit] = queue[--queued];
      weight[node] += weight[queue[queued]];
    }
    enqueue(queue, queued++, node, weight);
    huffman->root = node;
  }
  assign_codes(huffman, huffman->root, 0, 0);
}

static Buffer encode(const Huffman *huffman, Buffer tokens, uint8_t *space) {
  Buffer packed = {space, 0};
  uint64_t pending = 0;
  int bits = 0;
  for (long i = 0; i < tokens.length; i++) {
    pending |= huffman->code[tokens.bytes[i]] << bits;
    for (bits += huffman->bits[tokens.bytes[i]]; bits >= 8; bits -= 8, pending >>= 8) {
      put(&packed, pending);
    }
  }
  put(&packed, pending);
  return packed;
}

static Buffer decode(const Huffman *huffman, Buffer packed, long count, uint8_t *space) {
  Buffer tokens = {space, 0};
  for (uint64_t bit = 0; tokens.length < count;) {
    int node = huffman->root;
    for (; node >= SYMBOLS; bit++) {
      node = huffman->child[node][packed.bytes[bit / 8] >> bit % 8 & 1];
    }
    put(&tokens, node);
  }
  return tokens;
}

static void check_same(Buffer text, Buffer copy) {
  check(copy.length == text.length, "the text comes back at its length");
  for (long i = 0; i < text.length; i++) {
    check(copy.bytes[i] == text.bytes[i], "the text comes back unchanged");
  }
}

void run(void) {
  static const int efforts[] = {1, 4, 16, 64};
  static Huffman huffman;
  long length = scaled(TEXT_BYTES), total = 0;
  /* The padding is for hashing the last few places. */
  Buffer text = {NEW(uint8_t, length + MIN_MATCH), length};
  uint8_t *first = NEW(uint8_t, length + 1), *second = NEW(uint8_t, length + 1);
  const Term *vocabulary = make_vocabulary();
  for (int block = 0; block < BLOCKS; block++) {
    write_prose(vocabulary, text.bytes, length);
    for (int i = 0; i < LENGTH(efforts); i++) {
      Buffer tokens = tokenise(text, efforts[i], first);
      build_code(&huffman, tokens);
      Buffer packed = encode(&huffman, tokens, second);
      total += packed.length;
      memset(first, 0, tokens.length); /* so that decoding cannot lean on what was there */
      check_same(text, expand(decode(&huffman, packed, tokens.length, first), second));
    }
  }
  print_line("compress: %ld bytes became %ld", length * BLOCKS * LENGTH(efforts), total);
}
