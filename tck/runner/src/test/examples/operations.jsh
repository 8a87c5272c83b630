interface Member { long id(); }
interface Archives { long write(long owner); }

static Member caller;
static Archives exports;
