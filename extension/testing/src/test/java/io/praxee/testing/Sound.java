package io.praxee.testing;

import io.praxee.Default;
import io.praxee.Delimited;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Filterable;
import io.praxee.Header;
import io.praxee.Page;
import io.praxee.Patch;
import io.praxee.Payload;
import io.praxee.Query;
import io.praxee.Reads;
import io.praxee.Reply;
import io.praxee.RequiredIf;
import io.praxee.Requires;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Sortable;
import io.praxee.Status;
import io.praxee.Upload;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps a contract that has something of everything. */
@Endpoint(prefix = "/{shop}/sound", representation = Sound.Item.class)
public interface Sound {
  @Route("POST /")
  @Status(201)
  Item create(String shop, @Payload(root = "item") Draft draft);

  @Route("GET /")
  @Filterable(value = "name", fuzzy = true)
  @Sortable("name")
  Page<Item> index(String shop, Query<Item> query);

  @Route("GET /{id}")
  Optional<Item> show(String shop, UUID id);

  @Route("PATCH /{id}")
  Optional<Item> change(String shop, UUID id, @Payload Patch<Draft> patch);

  @Route("DELETE /{id}")
  @Responds(404)
  void delete(String shop, UUID id);

  @Route("GET /search/{year:[0-9]{4}}")
  @Requires(
      exactly = 1,
      of = {"words", "range"})
  @Header(value = "X-Shop", equalTo = "north")
  void search(
      String shop,
      int year,
      @Nullable String words,
      @Nullable Range range,
      @Delimited @Size(max = 3) List<@Positive Integer> ids,
      @Header(value = "X-Code", pattern = "[A-Z]{3}") String code);

  @Route("POST /files")
  void files(String shop, @Payload Files files);

  @Route("PUT /raw")
  void raw(String shop, @Payload @Size(min = 2, max = 50) byte[] bytes);

  @Route("POST /form")
  @Reads("application/x-www-form-urlencoded")
  void form(String shop, @Payload Range range);

  @Route("GET /private")
  @Responds(401)
  String secret(String shop, @Size(max = 20) String password);

  record Item(UUID id, @NotBlank @Size(max = 20) String name) {}

  @Requires(
      atMost = 1,
      of = {"email", "phone"})
  record Draft(
      String name,
      @Pattern(regexp = "[A-Z]{2}-\\d{3}") String sku,
      @DecimalMin(value = "0", inclusive = false) @Digits(integer = 4, fraction = 2)
          BigDecimal price,
      @Email @Size(max = 60) @Nullable String email,
      @Nullable String phone,
      @RequiredIf("phone") @Nullable Boolean mayCall,
      @Future @Nullable LocalDate until,
      @Default("[]") @Size(max = 2) Set<Colour> colours,
      @Size(min = 1, max = 3) @Nullable Map<String, @Min(1) Integer> stock,
      @Nullable Part part) {}

  enum Colour {
    RED,
    GREEN,
    BLUE
  }

  sealed interface Part {}

  record Leaf(@Size(min = 2) String label) implements Part {}

  record Branch(List<Part> parts) implements Part {}

  record Range(@Min(1) int from, @Max(9) int to) {}

  record Files(String title, @Size(max = 100) Upload file) {}

  @ApplicationScoped
  class Controller implements Sound {
    private final Map<UUID, Draft> drafts = new ConcurrentHashMap<>();

    @Inject Exchange exchange;

    @Override
    public Item create(String shop, Draft draft) {
      UUID id = UUID.randomUUID();
      drafts.put(id, draft);
      return new Item(id, draft.name());
    }

    @Override
    public Page<Item> index(String shop, Query<Item> query) {
      return query.applyTo(
          drafts.keySet().stream().flatMap(id -> show(shop, id).stream()).toList());
    }

    @Override
    public Optional<Item> show(String shop, UUID id) {
      return Optional.ofNullable(drafts.get(id)).map(draft -> new Item(id, draft.name()));
    }

    @Override
    public Optional<Item> change(String shop, UUID id, Patch<Draft> patch) {
      drafts.computeIfPresent(id, (key, draft) -> patch.applyTo(draft));
      return show(shop, id);
    }

    @Override
    public void delete(String shop, UUID id) {
      if (drafts.remove(id) == null) {
        throw Reply.notFound().toException();
      }
    }

    @Override
    public void search(
        String shop,
        int year,
        @Nullable String words,
        @Nullable Range range,
        List<Integer> ids,
        String code) {}

    @Override
    public void files(String shop, Files files) {}

    @Override
    public void raw(String shop, byte[] bytes) {}

    @Override
    public void form(String shop, Range range) {}

    @Override
    public String secret(String shop, String password) {
      if (!password.equals("sesame") || exchange.request().header("X-Key").isEmpty()) {
        throw Reply.unauthorized().toException();
      }
      return "Open";
    }
  }
}
