/* Joins a table of orders to a table of customers through a chained hash table, and sums the
 * matches by region. Probes do not depend on each other, so their misses can overlap. Later
 * queries select fewer orders, and so scan more than they probe. */
#include "random.h"

enum { CUSTOMERS = 160000, ORDERS = 600000, QUERIES = 50, YEARS = 5, REGIONS = 64 };

typedef struct Customer {
  uint64_t key;
  struct Customer *next;
  long region;
} Customer;

typedef struct {
  uint64_t customer;
  int amount;
  int year;
} Order;

typedef struct {
  Customer **buckets;
  long size;
} Table;

/* What the join must find, known from how the orders were made. */
static long expected[YEARS][REGIONS];

static uint64_t key_of(long customer) { return scramble(customer + 1); }

static long region_of(long customer) { return customer % REGIONS; }

/* Some customers order far more than others; one order in seven names nobody in the table. */
static void make_orders(Order *orders, long count, long customers) {
  for (long i = 0; i < count; i++) {
    uint64_t bits = random_bits();
    long customer = random_skewed(2 * customers);
    Order order = {key_of(customer), bits & 0x3ff, reduce(bits, YEARS)};
    orders[i] = order;
    if (customer < customers) {
      expected[order.year][region_of(customer)] += order.amount;
    }
  }
}

static Customer **bucket(Table table, uint64_t key) {
  return &table.buckets[reduce(key * 0x9e3779b97f4a7c15u, table.size)];
}

static void build(Table table, Customer *customers, long count) {
  memset(table.buckets, 0, table.size * sizeof *table.buckets);
  for (Customer *customer = customers; customer < customers + count; customer++) {
    Customer **head = bucket(table, customer->key);
    customer->next = *head;
    *head = customer;
  }
}

static const Customer *find(Table table, uint64_t key) {
  const Customer *customer = *bucket(table, key);
  while (customer && customer->key != key) {
    customer = customer->next;
  }
  return customer;
}

/* Sums by region the orders from the given year on. */
static void probe(Table table, const Order *orders, long count, int since, long *sums) {
  for (const Order *order = orders; order < orders + count; order++) {
    if (order->year >= since) {
      const Customer *customer = find(table, order->customer);
      if (customer) {
        sums[customer->region] += order->amount;
      }
    }
  }
}

static long checked_total(const long *sums, int since) {
  long total = 0;
  for (int region = 0; region < REGIONS; region++) {
    long placed = 0;
    for (int year = since; year < YEARS; year++) {
      placed += expected[year][region];
    }
    check(sums[region] == placed, "each region's sum is what its customers ordered");
    total += sums[region];
  }
  return total;
}

void run(void) {
  long customer_count = scaled(CUSTOMERS), order_count = scaled(ORDERS);
  Customer *customers = NEW(Customer, customer_count);
  Order *orders = NEW(Order, order_count);
  Table table = {NEW(Customer *, customer_count), customer_count};
  for (long i = 0; i < customer_count; i++) {
    customers[i] = (Customer){.key = key_of(i), .region = region_of(i)};
  }
  make_orders(orders, order_count, customer_count);
  long total = 0;
  for (int query = 0; query < QUERIES; query++) {
    long sums[REGIONS] = {0};
    int since = query * YEARS / QUERIES;
    build(table, customers, customer_count);
    probe(table, orders, order_count, since, sums);
    total += checked_total(sums, since);
  }
  print_line("hashjoin: %ld orders joined to %ld customers, total %ld", order_count,
             customer_count, total);
}
