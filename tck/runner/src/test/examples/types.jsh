record Isbn(String digits) {
  static Isbn of(String text);
}
