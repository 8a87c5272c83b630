interface Timer {
  void record(Duration duration);
}

static SecurityScheme SCHEME;
static Timer timer(String action, int status);
