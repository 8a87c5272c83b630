record Payment() {}
record Receipt() {}
