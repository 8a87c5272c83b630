record Paging(int page) {}
