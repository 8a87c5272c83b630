interface PostStore {
  boolean owns(Exchange exchange);
}

static PostStore store;
static void record(long nanos);
