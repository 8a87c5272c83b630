package io.praxee.core.internal.http;

import io.praxee.Body;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A response as a server is to send it.
 *
 * @param status the status
 * @param headers every header line, that of the media type too
 * @param entity bytes, a {@link Body}, a {@link ForeignEntity} or nothing
 */
public record ServerResponse(int status, List<HeaderLine> headers, @Nullable Object entity) {}
