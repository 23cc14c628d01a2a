/* An ordered set as an AVL tree, in turns grown, searched and thinned. The top of the tree stays in
 * the caches; the last few levels of each descent are dependent misses. */
#include "random.h"

enum { KEYS = 400000, ROUNDS = 2, INSERTS = 200000, LOOKUPS = 900000, REMOVALS = 100000 };

typedef struct Node {
  struct Node *child[2];
  long key;
  long height;
} Node;

static Node *spare;

/* The same set as a bitmap, to check against. */
static uint64_t *members;

static bool is_member(long key) { return members[key >> 6] >> (key & 63) & 1; }

/* Returns the change in the number of members. */
static long set_member(long key, bool member) {
  long change = member - is_member(key);
  members[key >> 6] += (uint64_t)change << (key & 63);
  return change;
}

static Node *new_leaf(long key) {
  if (!spare) {
    spare = NEW(Node, 2);
    spare->child[0] = spare + 1;
  }
  Node *node = spare;
  spare = node->child[0];
  *node = (Node){{NULL, NULL}, key, 1};
  return node;
}

static void release(Node *node) {
  node->child[0] = spare;
  spare = node;
}

static long height(const Node *node) { return node ? node->height : 0; }

static void measure(Node *node) {
  node->height = 1 + max(height(node->child[0]), height(node->child[1]));
}

/* Lifts the child on the given side into its parent's place. */
static Node *rotate(Node *node, int side) {
  Node *lifted = node->child[side];
  node->child[side] = lifted->child[!side];
  lifted->child[!side] = node;
  measure(node);
  measure(lifted);
  return lifted;
}

/* Returns whether the subtree's height changed, and so whether its parent needs a look. */
static bool rebalance(Node **link) {
  Node *node = *link;
  long before = node->height, lean = height(node->child[1]) - height(node->child[0]);
  if (lean < -1 || lean > 1) {
    int side = lean > 0;
    Node *heavy = node->child[side];
    if (height(heavy->child[!side]) > height(heavy->child[side])) {
      node->child[side] = rotate(heavy, !side);
    }
    *link = rotate(node, side);
  } else {
    measure(node);
  }
  return (*link)->height != before;
}

static bool insert(Node **link, long key) {
  Node *node = *link;
  if (!node) {
    *link = new_leaf(key);
    return true;
  }
  return key != node->key && insert(&node->child[key > node->key], key) && rebalance(link);
}

static bool erase(Node **link, long key) {
  Node *node = *link;
  if (!node) {
    return false;
  }
  if (key != node->key) {
    return erase(&node->child[key > node->key], key) && rebalance(link);
  }
  if (!node->child[0] || !node->child[1]) {
    *link = node->child[!node->child[0]];
    release(node);
    return true;
  }
  const Node *successor = node->child[1];
  while (successor->child[0]) {
    successor = successor->child[0];
  }
  node->key = successor->key;
  return erase(&node->child[1], node->key) && rebalance(link);
}

static bool contains(const Node *node, long key) {
  while (node && node->key != key) {
    node = node->child[key > node->key];
  }
  return node;
}

/* Returns the size of a subtree whose keys must lie strictly between low and high. */
static long checked_size(const Node *node, long low, long high) {
  if (!node) {
    return 0;
  }
  long left = height(node->child[0]), right = height(node->child[1]);
  check(low < node->key && node->key < high, "keys are in order");
  check(node->height == 1 + max(left, right) && node->height - min(left, right) <= 2,
        "the tree is balanced");
  return 1 + checked_size(node->child[0], low, node->key) +
         checked_size(node->child[1], node->key, high);
}

void run(void) {
  long keys = scaled(KEYS), size = 0, found = 0;
  members = NEW(uint64_t, keys / 64 + 1);
  Node *root = NULL;
  for (int round = 0; round < ROUNDS; round++) {
    for (long left = scaled(INSERTS); left > 0; left--) {
      long key = random_below(keys);
      insert(&root, key);
      size += set_member(key, true);
    }
    for (long left = scaled(LOOKUPS); left > 0; left--) {
      long key = random_below(keys);
      bool present = contains(root, key);
      check(present == is_member(key), "lookups agree with a bitmap");
      found += present;
    }
    for (long left = scaled(REMOVALS); left > 0; left--) {
      long key = random_below(keys);
      erase(&root, key);
      size += set_member(key, false);
    }
    check(checked_size(root, -1, keys) == size, "the tree holds as many keys as the bitmap");
  }
  print_line("tree: %ld keys at height %ld; %ld lookups hit", size, height(root), found);
}
