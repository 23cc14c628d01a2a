package dev.weft.api.openapi;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_PROBLEM_JSON_VALUE;

import dev.weft.api.problems.ProblemDocument;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.spec.Problem;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Gives each operation a response for each status with which it may refuse. */
@Component
class ErrorResponses implements OpenApiCustomizer {
  private static final List<String> OF_ANY_TOKEN = List.of("noToken", "unknownToken", "notAUser");
  private static final List<String> OF_ANY_JSON_BODY = List.of("notAnObject", "bodyTooLarge");
  private static final String OTHERS = "Any other fault, such as 503 while the database is down";

  @Override
  public void customise(OpenAPI document) {
    ModelConverters.getInstance(true)
        .readAll(ProblemDocument.class)
        .forEach(document.getComponents()::addSchemas);
    Notes notes = new Notes();
    for (PathItem path : document.getPaths().values()) {
      for (Operation operation : path.readOperations()) {
        List<String> names = problemsOf(operation, notes);
        names.forEach(it -> document.getComponents().addExamples(it, example(notes.problem(it))));
        addResponses(operation, names, notes);
      }
    }
  }

  private static List<String> problemsOf(Operation operation, Notes notes) {
    List<String> own = notes.operation(operation.getOperationId()).problems();
    List<String> names = new ArrayList<>(Objects.requireNonNullElse(own, List.of()));
    // An open operation has an empty list, and the others take the document's.
    if (operation.getSecurity() == null) {
      names.addAll(OF_ANY_TOKEN);
    }
    RequestBody body = operation.getRequestBody();
    if (body != null && body.getContent().keySet().equals(Set.of(APPLICATION_JSON_VALUE))) {
      names.addAll(OF_ANY_JSON_BODY);
    }
    return names;
  }

  private static void addResponses(Operation operation, List<String> names, Notes notes) {
    Map<Integer, List<String>> byStatus =
        names.stream()
            .collect(
                Collectors.groupingBy(
                    name -> notes.problem(name).status(), TreeMap::new, Collectors.toList()));
    byStatus.forEach(
        (status, causes) -> {
          String when =
              causes.stream().map(it -> notes.problem(it).when()).collect(Collectors.joining(". "));
          ApiResponse response = response(when, causes);
          if (status == HttpStatus.TOO_MANY_REQUESTS.value()) {
            response.addHeaderObject(
                HttpHeaders.RETRY_AFTER,
                new Header().description("Seconds to wait").schema(new IntegerSchema()));
          }
          operation.getResponses().addApiResponse(status.toString(), response);
        });
    operation.getResponses().addApiResponse("default", response(OTHERS, List.of()));
  }

  private static ApiResponse response(String description, List<String> examples) {
    MediaType problem =
        new MediaType().schema(new Schema<>().$ref(ProblemDocument.class.getSimpleName()));
    examples.forEach(name -> problem.addExamples(name, new Example().$ref(name)));
    return new ApiResponse()
        .description(description)
        .content(new Content().addMediaType(APPLICATION_PROBLEM_JSON_VALUE, problem));
  }

  private static Example example(Notes.ProblemNote note) {
    ProblemDocument document =
        ProblemDocument.of(
            HttpStatus.valueOf(note.status()),
            List.of(new Problem(note.path(), note.message(), note.line())));
    return new Example().summary(note.when()).value(Json.read(Json.write(document), Map.class));
  }
}
