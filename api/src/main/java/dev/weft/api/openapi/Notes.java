package dev.weft.api.openapi;

import com.fasterxml.jackson.databind.JavaType;
import io.swagger.v3.core.util.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** The descriptions and examples in the resources under {@code openapi/}. */
final class Notes {
  /** An entry of operations.yaml. */
  record OperationNote(
      @Nullable Object request, @Nullable String answer, @Nullable List<String> problems) {}

  /** An entry of problems.yaml. */
  record ProblemNote(
      int status, String when, String path, String message, @Nullable Integer line) {}

  private final Map<String, OperationNote> operations =
      table("operations.yaml", OperationNote.class);
  private final Map<String, ProblemNote> problems = table("problems.yaml", ProblemNote.class);
  private final Map<String, String> parameters = table("parameters.yaml", String.class);

  OperationNote operation(String id) {
    return operations.getOrDefault(id, new OperationNote(null, null, null));
  }

  ProblemNote problem(String name) {
    return Objects.requireNonNull(problems.get(name), "openapi/problems.yaml lacks " + name);
  }

  @Nullable String parameter(String operationId, String name) {
    return parameters.getOrDefault(operationId + "." + name, parameters.get(name));
  }

  Object answer(String name) {
    return read("answers/" + name + ".json");
  }

  private static <T> Map<String, T> table(String file, Class<T> entry) {
    JavaType type = Json.mapper().getTypeFactory().constructMapType(Map.class, String.class, entry);
    return Json.mapper().convertValue(read(file), type);
  }

  private static Object read(String file) {
    LoaderOptions options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    try (InputStream in = new ClassPathResource("openapi/" + file).getInputStream()) {
      return file.endsWith(".json")
          ? Json.mapper().readValue(in, Object.class)
          : new Yaml(options).load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
