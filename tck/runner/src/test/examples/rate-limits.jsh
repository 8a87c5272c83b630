record Credentials() {}
record Token() {}
