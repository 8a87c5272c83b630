// What every example of the manual may take for granted.
import static java.lang.annotation.ElementType.*;
import static java.lang.annotation.RetentionPolicy.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.annotation.security.*;
import jakarta.enterprise.context.*;
import jakarta.enterprise.event.Observes;
import jakarta.inject.*;
import jakarta.json.bind.annotation.*;
import jakarta.persistence.*;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.*;
import java.io.*;
import java.lang.annotation.*;
import java.math.*;
import java.net.URI;
import java.nio.charset.*;
import java.nio.file.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

public record Post(long id, String title, String text, List<String> tags) {}
public record NewPost(String title, String text) {}
public interface Posts {}
public interface Blogs {}

static Exchange exchange;
static Hrefs hrefs;
static Post post;
static long id;
static long blogId;

// What `= ...;` becomes.
static <T> T elided();
