package dev.weft.api.openapi;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A record's field is required unless it is {@code @Nullable}, in which case null is left out. */
@Component
class RecordSchemas implements ModelConverter {
  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
    Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    Class<?> source = Json.mapper().constructType(type.getType()).getRawClass();
    Schema<?> model = context.getDefinedModels().get(source.getSimpleName());
    if (source.isRecord() && model != null) {
      model.setRequired(
          Arrays.stream(source.getRecordComponents())
              .filter(field -> !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
              .map(RecordSchemas::jsonName)
              .toList());
    }
    return resolved;
  }

  private static String jsonName(RecordComponent field) {
    JsonProperty renamed = field.getAccessor().getAnnotation(JsonProperty.class);
    return renamed == null ? field.getName() : renamed.value();
  }
}
