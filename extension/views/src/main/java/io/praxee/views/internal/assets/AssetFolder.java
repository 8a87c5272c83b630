package io.praxee.views.internal.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The class path's folder {@code assets}. */
public final class AssetFolder {
  private static final Pattern SEGMENT = Pattern.compile("\\w[\\w.@-]{0,200}");

  private final ClassLoader loader;
  private final @Nullable Path sources;
  private final Map<String, Asset> known = new ConcurrentHashMap<>();

  /**
   * Makes the folder.
   *
   * @param sources a folder that comes first, and whose files may change; null for none
   */
  public AssetFolder(ClassLoader loader, @Nullable Path sources) {
    this.loader = loader;
    this.sources = sources;
  }

  public Optional<Asset> find(String name) {
    Asset asset = sources == null ? known.get(name) : null;
    if (asset != null) {
      return Optional.of(asset);
    }
    if (!name.contains(".")
        || MediaTypes.of(name).isEmpty()
        || !Stream.of(name.split("/", -1)).allMatch(SEGMENT.asMatchPredicate())) {
      return Optional.empty();
    }
    if (sources != null && Files.isRegularFile(sources.resolve(name))) {
      return Optional.of(Asset.read(name, urlOf(sources.resolve(name))));
    }
    return Optional.ofNullable(known.computeIfAbsent(name, this::load));
  }

  private @Nullable Asset load(String name) {
    URL source = loader.getResource("assets/" + name);
    return source == null || isFolder(source) ? null : Asset.read(name, source);
  }

  private static boolean isFolder(URL source) {
    return source.getPath().endsWith("/")
        || (source.getProtocol().equals("file")
            && new File(URLDecoder.decode(source.getPath().replace("+", "%2B"), UTF_8))
                .isDirectory());
  }

  private static URL urlOf(Path file) {
    try {
      return file.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
