package io.praxee.benchmarks.spring;

import io.praxee.benchmarks.work.Blog;
import io.praxee.benchmarks.work.NewPost;
import io.praxee.benchmarks.work.Post;
import jakarta.validation.Valid;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The work on Spring MVC with its defaults. */
@SpringBootApplication
@RestController
public class SpringContestant {
  public static void main(String[] arguments) {
    SpringApplication.run(SpringContestant.class, arguments);
  }

  @GetMapping("/posts/{id}")
  Post show(@PathVariable long id, @RequestParam(defaultValue = "false") boolean drafts) {
    return Blog.find(id, drafts);
  }

  @GetMapping("/posts")
  List<Post> list() {
    return Blog.POSTS;
  }

  @PostMapping("/posts")
  @ResponseStatus(HttpStatus.CREATED)
  Post create(@Valid @RequestBody NewPost post) {
    return Blog.create(post);
  }
}
