interface Posts {
  Post show(long id);
}
