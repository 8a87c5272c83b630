@import io.praxee.benchmarks.work.Post
@param java.util.List<Post> posts
<table>
@for(Post post : posts)
<tr><td><a href="/posts/${post.id()}">${post.title()}</a></td><td>${post.author().name()}</td><td>${post.text()}</td></tr>
@endfor
</table>
