package io.praxee.core.internal.reply;

import io.praxee.core.internal.binding.ValueWriter;
import io.praxee.model.ResponseHeader;
import io.praxee.model.ResponseModel;
import io.praxee.schema.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A response that an action can give.
 *
 * @param writer what writes its body, if that has a declared type
 * @param fixedMediaType the media type that its declaration gives, or empty text
 */
public record DeclaredResponse(
    int status,
    String description,
    Optional<Schema> schema,
    List<String> mediaTypes,
    List<ResponseHeader> headers,
    @Nullable ValueWriter writer,
    String fixedMediaType)
    implements ResponseModel {}
