@import io.praxee.tck.views.site.Post
@import io.praxee.tck.views.site.Remark
@import io.praxee.views.FormFields
@import java.util.List
@param io.praxee.views.View view
@param io.praxee.tck.views.site.Tally tally
!{var posts = List.of(Post.numbered(1), Post.numbered(3));}
!{java.util.function.Function<FormFields, gg.jte.Content> body = f -> f.text("q");}
<div id="named">${view.partial("name")} ${view.partial("admin/name")} @template.samples._pair(left = "jte")</div>
<div id="locals">${view.partial("pair").with("left", "<l>")} ${view.partial("pair").of("o")} ${view.partial("pair").of("o").as("right")}</div>
<div id="object">${view.render(Post.numbered(4)).with("mark", "*")}</div>
<div id="mixed">${view.renderEach(List.of(Post.numbered(5), new Remark.Praise("Fine")))}</div>
<div id="each">${view.partial("posts/post").each(posts).spacer("ruler").layout("box").otherwise("Nothing")}</div>
<div id="empty">${view.renderEach(List.of()).otherwise("<Nothing>")}</div>
<div id="block">${view.partial("box").block(@`<b>${"<in>"}</b>`)}</div>
<div id="argument">${view.partial("filters").with("body", body)}</div>
!{var captured = view.capture(@`<b>${tally.next()}</b>`);}
<div id="captured">${captured}${captured}</div>
