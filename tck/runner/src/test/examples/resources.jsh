record Draft() {}
record Order() {}
record Change() {}
interface Orders { void pay(long id, String method); }

static boolean paid;
