package io.praxee.tck.client;

import io.praxee.Download;
import io.praxee.Exchange;
import io.praxee.Operation;
import io.praxee.Page;
import io.praxee.Patch;
import io.praxee.Preconditions;
import io.praxee.Problem;
import io.praxee.Query;
import io.praxee.Reply;
import io.praxee.Revision;
import io.praxee.Upload;
import io.praxee.core.internal.binding.read.Outcome;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starts with 25 books, and gives new ones ids from 100. */
@ApplicationScoped
public class BooksController implements Books {
  static final String AWKWARD_TITLE = "a,b&(c)|*d* 100%+é";

  private final Map<Long, Book> books = new ConcurrentHashMap<>();
  private final Map<String, List<String>> orderKeys = new ConcurrentHashMap<>();
  private final AtomicLong ids = new AtomicLong(100);
  private volatile Download cover = Download.of(Path.of("no-cover-yet"));

  @Inject Exchange exchange;

  @Override
  public Page<Book> index(Query<Book> query) {
    return query.applyTo(
        IntStream.rangeClosed(1, 25)
            .mapToObj(
                id ->
                    new Book(
                        id,
                        id == 13 ? AWKWARD_TITLE : "Book " + (char) ('z' - id),
                        List.of("old"),
                        "Seeded"))
            .toList());
  }

  @Override
  public Optional<Book> show(long id) {
    return Optional.ofNullable(books.get(id));
  }

  @Override
  public Reply<Book> create(Draft draft) {
    if (draft.title().equals("Taken")) {
      return Reply.problem(
          Problem.of(409, "That title is taken.").type(URI.create("urn:taken")).with("takenBy", 3));
    }
    return Reply.created(save(ids.getAndIncrement(), draft));
  }

  @Override
  public Book change(long id, Patch<Draft> patch, Preconditions preconditions) {
    Book book = show(id).orElseThrow();
    preconditions.check(Revision.of(book.hashCode()));
    Book changed = save(id, patch.applyTo(new Draft(book.title(), book.tags(), book.note())));
    preconditions.changedTo(Revision.of(changed.hashCode()));
    return changed;
  }

  private Book save(long id, Draft draft) {
    Book book = new Book(id, draft.title(), draft.tags(), draft.note());
    books.put(id, book);
    return book;
  }

  @Override
  public void delete(long id) {
    if (books.remove(id) == null) {
      throw Reply.notFound().toException();
    }
  }

  @Override
  public List<String> order(String title) {
    List<String> keys = orderKeys.computeIfAbsent(title, any -> new CopyOnWriteArrayList<>());
    keys.add(exchange.request().header("Idempotency-Key").orElse("none"));
    if (keys.size() == 1) {
      throw Reply.serviceUnavailable().header("Retry-After", "0").toException();
    }
    return keys;
  }

  @Override
  public List<String> scan(Scans scans) {
    return Stream.concat(
            Stream.of(scans.book().toString()),
            scans.pages().stream()
                .map(
                    page ->
                        page.fileName()
                            + " "
                            + page.mediaType()
                            + " "
                            + Arrays.hashCode(bytesOf(page))))
        .toList();
  }

  @Override
  public void putCover(Upload upload) {
    cover = Download.of(bytesOf(upload)).named(upload.fileName()).mediaType(upload.mediaType());
  }

  private static byte[] bytesOf(Upload upload) {
    try {
      return upload.bytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Download cover() {
    return cover;
  }

  @Override
  public Operation export(Outcome outcome) {
    return progress -> {
      Thread.sleep(outcome == Outcome.ENDLESS ? 60_000 : 100);
      if (outcome == Outcome.FAILURE) {
        throw Reply.conflict().detail("The shelf is locked.").toException();
      }
      Book book = save(ids.getAndIncrement(), new Draft("Export", List.of(), null));
      return outcome == Outcome.RESULT ? progress.hrefs().canonical(Books.class, book.id()) : null;
    };
  }
}
