@param io.praxee.views.View view
!{var assets = view.assets();}
${assets.stylesheet("site").attr("media", "print")}
${assets.script("js/app")}
${assets.picture(assets.image("logo.svg", "Logo", 16, 10), "/big.webp")}
${assets.video("/film.mp4", "/film.webm").attr("controls", true)}
${assets.audio("https://example.org/song.mp3")}
${assets.favicon("logo.svg")}
${assets.preload("site.css")}
${assets.feed("atom", "/feed", "News")}
<p>${assets.url("site.css")}</p>
