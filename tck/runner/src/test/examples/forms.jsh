record PostForm(String title, String body) {}
