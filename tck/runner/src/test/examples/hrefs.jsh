interface Posts {
  List<Post> index(long blogId, String tag);
  Post show(long blogId, long id, boolean draft);
}

static URI href;
