package io.praxee.tck.client;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.praxee.In;
import io.praxee.InputError;
import io.praxee.OperationStatus;
import io.praxee.Patch;
import io.praxee.Query;
import io.praxee.Reply;
import io.praxee.Upload;
import io.praxee.client.Client;
import io.praxee.client.ClientDownload;
import io.praxee.client.ClientException;
import io.praxee.client.ClientOperation;
import io.praxee.client.ClientPage;
import io.praxee.client.ClientPatch;
import io.praxee.client.ClientPreconditions;
import io.praxee.client.ClientQuery;
import io.praxee.client.ClientUpload;
import io.praxee.client.ProblemException;
import io.praxee.query.Operator;
import io.praxee.tck.client.Books.Book;
import io.praxee.tck.client.Books.Draft;
import io.praxee.tck.client.Books.Outcome;
import io.praxee.tck.client.Echoes.Everything;
import io.praxee.tck.client.Echoes.Options;
import io.praxee.tck.client.Echoes.Range;
import io.praxee.tck.client.Echoes.Search;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("NullAway.Init")
public class ClientTest extends TckTest {
  private static final String AWKWARD = "Grüße 🐉 a+b&c=d?e#f%20,;\"<'>";
  private static final Search SEARCH =
      new Search(AWKWARD, List.of(new Range(1, 2), new Range(-3, 4)), Map.of("a b", "c"));
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private Client client;
  private Echoes echoes;
  private Books books;

  @Deployment(testable = false)
  public static WebArchive war() {
    return War.ofPackage(ClientTest.class).property("praxee.mode", "development").build();
  }

  @BeforeEach
  void openClient() {
    client = Client.of(URI.create(http.url("/"))).converter(Isbn.class, new Isbn.Text());
    echoes = client.endpoint(Echoes.class);
    books = client.endpoint(Books.class);
  }

  @Test
  @Tag("rule:client-payloads")
  @Tag("rule:client-results")
  void aValueSurvivesBothWays() {
    Map<Integer, List<Echoes.Mark>> marks =
        Map.of(1, List.of(new Echoes.Star(5), new Echoes.Word("")));
    Function<Long, Everything> withId =
        id ->
            new Everything(
                AWKWARD + "\n",
                id,
                new BigDecimal("12345678901234567890.10"),
                Instant.parse("2024-02-29T10:15:30.123456789Z"),
                Optional.of(LocalDate.of(2024, 2, 29)),
                Set.of(Echoes.Tone.LIGHT, Echoes.Tone.DARK),
                marks,
                null);

    assertThat(echoes.value(withId.apply(1L))).isEqualTo(withId.apply(7L));
    assertThat(echoes.renamed(new Echoes.Note("Inherited")).text()).isEqualTo("Inherited");
  }

  @Test
  @Tag("rule:client-payloads")
  void aPayloadGoesInAFormatThatItsActionReads() {
    assertThat(echoes.form(SEARCH)).isEqualTo(SEARCH);
    assertThat(echoes.xml(SEARCH)).isEqualTo(SEARCH);
    assertThat(echoes.text(AWKWARD)).isEqualTo(AWKWARD);
    assertThat(echoes.bytes(new byte[] {0, -1, 10})).containsExactly(0, -1, 10);
  }

  @Test
  @Tag("rule:client-params")
  void capturesNestedParamsAndHeadersArrive() {
    for (Options options :
        List.of(
            new Options(5, List.of("a b", "c"), new UUID(1, 2)),
            new Options(20, List.of(), null))) {
      assertThat(echoes.params(AWKWARD, SEARCH, options, List.of(3, 4)))
          .isEqualTo(new Echoes.Seen(AWKWARD, SEARCH, options, List.of(3, 4)));
    }
  }

  @Test
  @Tag("rule:client-params")
  void theArgumentsChooseTheRouteAndItsVerb() {
    assertThat(echoes.route("novel")).isEqualTo("PUT novel");
    assertThat(echoes.anyKind()).isEqualTo("GET null");
  }

  @Test
  @Tag("rule:client-results")
  void aStageCompletesWithAConvertedValue() {
    assertThat(echoes.later(new Isbn(41))).succeedsWithin(PATIENCE).isEqualTo(new Isbn(42));
  }

  @Test
  @Tag("rule:client-versions")
  void theVersionIsNamedInTheWayThatTheApiTakes() {
    Function<Client, List<String>> seen =
        each ->
            List.of(
                each.param("tenant", "acme").endpoint(Versioned.ByPath.class).inPath(),
                each.endpoint(Versioned.ByHeader.class).inHeader(),
                each.endpoint(Versioned.ByQuery.class).inQuery(),
                each.endpoint(Versioned.ByMediaType.class).inMediaType().get(0));

    assertThat(seen.apply(client)).containsExactly("acme 10", "2", "10", "10");
    assertThat(seen.apply(client.version("1"))).containsExactly("acme 1", "1", "1", "1");
    assertThatThrownBy(() -> seen.apply(client.version("3")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("1, 2, 10");
  }

  @Test
  @Tag("rule:client-results")
  void aResourceIsCreatedFoundAndDeleted() {
    Reply<Book> created = books.create(new Draft("New", List.of("a"), null));
    Book book = created.value();

    assertThat(created.status()).isEqualTo(201);
    assertThat(client.get(URI.create(header(created, "location")), Book.class)).isEqualTo(book);
    assertThat(books.show(book.id())).contains(new Book(book.id(), "New", List.of("a"), null));
    books.delete(book.id());
    assertThat(books.show(book.id())).isEmpty();
    assertThatThrownBy(() -> books.delete(book.id())).isInstanceOf(ProblemException.NotFound.class);
  }

  @Test
  @Tag("rule:client-problems")
  void problemsAreTypedExceptions() {
    var invalid =
        catchThrowableOfType(
            ProblemException.InvalidInput.class,
            () -> books.create(new Draft("t".repeat(41), List.of(), null)));
    var taken =
        catchThrowableOfType(
            ProblemException.Conflict.class,
            () -> books.create(new Draft("Taken", List.of(), null)));

    assertThat(invalid.problem().errors())
        .extracting(InputError::in, InputError::pointer, InputError::code)
        .containsExactly(tuple(In.PAYLOAD, "/title", "size"));
    assertThat(invalid).hasMessageContainingAll("POST", "/books", "400", "payload /title");
    assertThat(taken.problem().detail()).isEqualTo("That title is taken.");
    assertThat(taken.problem().type()).hasToString("urn:taken");
    assertThat(taken.problem().extensions()).isEqualTo(Map.of("takenBy", new BigDecimal(3)));
  }

  @Test
  @Tag("rule:client-query")
  void aQuerySelectsFiltersAndOrders() {
    ClientQuery<Book> all = ClientQuery.of(Book.class);

    assertThat(books.index(all.select("id").where("id", Operator.GREATER, 23).order("title")))
        .containsExactly(partial(25), partial(24));
    assertThat(
            books.index(
                all.where("title", Operator.EQUAL, BooksController.AWKWARD_TITLE, "Book y")))
        .map(Book::id)
        .containsExactly(1L, 13L);
    assertThat(books.index(all.whereContains("title", "|*d* 100%+")))
        .map(Book::id)
        .containsExactly(13L);
    assertThat(books.index(all.whereMatches("id=1|id=5").where("id", Operator.NOT_EQUAL, 1)))
        .map(Book::id)
        .containsExactly(5L);
    assertThat(books.index(Query.of(Map.of("limit", "1")))).map(Book::id).containsExactly(1L);
  }

  @SuppressWarnings("NullAway") // What a selection leaves out is null, whatever the record says.
  private static Book partial(long id) {
    return new Book(id, null, List.of(), null);
  }

  @Test
  @Tag("rule:client-paging")
  void pagesAreFollowedThroughTheirLinks() {
    ClientQuery<Book> tens =
        ClientQuery.of(Book.class).where("id", Operator.LESS_OR_EQUAL, 24).size(10);
    List<Long> ids = IntStream.rangeClosed(1, 24).mapToObj(Long::valueOf).toList();

    for (ClientQuery<Book> query : List.of(tens, tens.offset(0), tens.cursorBy("id"))) {
      assertThat(ClientPage.of(books.index(query)).map(Book::id).andFollowing()).isEqualTo(ids);
    }
    ClientPage<Book> second = ClientPage.of(books.index(tens.page(2).counted()));
    assertThat(second.total()).hasValue(24);
    assertThat(second.follow("prev").orElseThrow().get(0).id()).isEqualTo(1);
    assertThat(second.follow("last").orElseThrow()).hasSize(4);
    assertThat(second.follow("last").orElseThrow().follow("next")).isEmpty();
  }

  @Test
  @Tag("rule:client-patches")
  void bothKindsOfPatchApply() {
    long id = books.create(new Draft("Old", List.of("a"), "Note")).value().id();
    Function<Patch<Draft>, Book> change =
        patch -> books.change(id, patch, ClientPreconditions.none());

    assertThat(change.apply(ClientPatch.merge(Map.of("title", "Merged"))))
        .isEqualTo(new Book(id, "Merged", List.of("a"), "Note"));
    assertThat(
            change.apply(
                ClientPatch.between(
                    new Draft("Old", List.of("a"), "Note"), new Draft("Old", List.of("b"), null))))
        .isEqualTo(new Book(id, "Merged", List.of("b"), null));
    assertThat(
            change.apply(
                ClientPatch.of(Draft.class)
                    .test("/title", "Merged")
                    .add("/tags/-", "c")
                    .copy("/title", "/tags/0")
                    .move("/tags/1", "/note")
                    .remove("/tags/1")
                    .replace("/title", "Steps")))
        .isEqualTo(new Book(id, "Steps", List.of("Merged"), "b"));
    assertThat(change.apply(ClientPatch.merge(Collections.singletonMap("note", null))).note())
        .isNull();
    assertThatThrownBy(() -> change.apply(ClientPatch.of(Draft.class).test("/title", "Old")))
        .isInstanceOf(ProblemException.Conflict.class);
    assertThatThrownBy(() -> change.apply(draft -> draft))
        .hasMessageContaining("Pass a ClientPatch");
  }

  @Test
  @Tag("rule:client-preconditions")
  void anEtagGuardsAChangeAndSparesARead() {
    long id = books.create(new Draft("Old", List.of(), null)).value().id();
    Patch<Draft> rename = ClientPatch.merge(Map.of("title", "New"));
    String first =
        header(
            client.reply(
                Books.class,
                each -> each.change(id, ClientPatch.merge(Map.of()), ClientPreconditions.none())),
            "ETag");

    assertThat(books.change(id, rename, ClientPreconditions.ifMatch(first)).title())
        .isEqualTo("New");
    assertThatThrownBy(() -> books.change(id, rename, ClientPreconditions.ifMatch(first)))
        .isInstanceOf(ProblemException.PreconditionFailed.class);

    Reply<Optional<Book>> read = client.reply(Books.class, each -> each.show(id));
    Reply<Optional<Book>> again =
        client
            .header("If-None-Match", header(read, "ETag"))
            .reply(Books.class, each -> each.show(id));
    assertThat(read.value().map(Book::title)).contains("New");
    assertThat(again.status()).isEqualTo(304);
    assertThat(again.body()).isEmpty();
  }

  @Test
  @Tag("rule:client-retries")
  void anIdempotentActionIsRetriedUnderOneKey() {
    List<String> keys = books.order("One");

    assertThat(keys).hasSize(2).containsOnly(keys.get(0)).doesNotContain("none");
    assertThat(books.order("Two")).doesNotContain(keys.get(0));
    assertThatThrownBy(() -> client.retries(0).endpoint(Books.class).order("Three"))
        .isInstanceOf(ProblemException.ServerError.class);
  }

  @Test
  @Tag("rule:client-uploads")
  void filesGoInAMultipartBody(@TempDir Path folder) throws IOException {
    byte[] large = randomBytes(600_000);
    Draft draft = new Draft("Größe \"1\"", List.of("a", "b"), null);
    List<Upload> pages =
        List.of(
            ClientUpload.of(Files.write(folder.resolve("one.png"), large)),
            ClientUpload.of("zwö \"2\".txt", "text/plain", new byte[0]));

    assertThat(books.scan(new Books.Scans(draft, pages)))
        .containsExactly(
            draft.toString(),
            "one.png image/png " + Arrays.hashCode(large),
            "zwö \"2\".txt text/plain 1");
  }

  @Test
  @Tag("rule:client-uploads")
  @Tag("rule:client-downloads")
  void aFileGoesUpAndComesDown(@TempDir Path folder) throws IOException {
    byte[] content = randomBytes(1_500_000);
    assertThatThrownBy(books::cover).isInstanceOf(ProblemException.NotFound.class);
    books.putCover(ClientUpload.of("Café 日本.png", "image/png", content));

    ClientDownload download =
        ClientDownload.of(client.maxReplySize(1_000).endpoint(Books.class).cover());
    download.saveTo(folder.resolve("saved"));

    assertThat(folder.resolve("saved")).hasBinaryContent(content);
    assertThat(download.fileName()).isEqualTo("Café 日本.png");
    assertThat(download.mediaType()).isEqualTo("image/png");
    assertThat(download.length()).hasValue(content.length);
    assertThatThrownBy(download::bytes).isInstanceOf(IllegalStateException.class);
    assertThat(
            ClientDownload.of(client.header("Range", "bytes=5-7").endpoint(Books.class).cover())
                .bytes())
        .isEqualTo(Arrays.copyOfRange(content, 5, 8));
  }

  @Test
  @Tag("rule:client-operations")
  void anOperationIsPolledToItsEnd() {
    ClientOperation export = ClientOperation.of(books.export(Outcome.RESULT));

    assertThat(export.await(PATIENCE, Book.class).title()).isEqualTo("Export");
    assertThat(export.status().status()).isEqualTo(OperationStatus.State.SUCCEEDED);
    assertThat(ClientOperation.of(books.export(Outcome.NOTHING)).await(PATIENCE)).isEmpty();
    assertThatThrownBy(() -> ClientOperation.of(books.export(Outcome.FAILURE)).await(PATIENCE))
        .isInstanceOf(ProblemException.Conflict.class)
        .hasMessageContaining("The shelf is locked.");
  }

  @Test
  @Tag("rule:client-operations")
  void anOperationOutlastsPatienceUntilItIsCancelled() {
    ClientOperation export = ClientOperation.of(books.export(Outcome.ENDLESS));

    assertThatThrownBy(() -> export.await(Duration.ofMillis(100)))
        .isInstanceOf(ClientException.Timeout.class);
    export.cancel();
    assertThatThrownBy(() -> export.await(PATIENCE)).isInstanceOf(CancellationException.class);
  }

  private static String header(Reply<?> reply, String name) {
    return requireNonNull(reply.headers().get(name)).get(0);
  }

  private static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    new Random(count).nextBytes(bytes);
    return bytes;
  }
}
