package dev.weft.api.openapi;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;
import org.yaml.snakeyaml.Yaml;

/** Gives each operation its parameters' descriptions, and examples of its body and its answer. */
@Component
class Examples implements OpenApiCustomizer {
  @Override
  public void customise(OpenAPI document) {
    Notes notes = new Notes();
    document.getPaths().values().stream()
        .flatMap(path -> path.readOperations().stream())
        .forEach(
            operation -> {
              describeParameters(operation, notes);
              Notes.OperationNote note = notes.operation(operation.getOperationId());
              if (note.request() != null) {
                showRequest(operation.getRequestBody().getContent(), note.request());
              }
              if (note.answer() != null) {
                Example answer = new Example().value(notes.answer(note.answer()));
                document.getComponents().addExamples(note.answer(), answer);
                showAnswer(operation, note.answer());
              }
            });
  }

  private static void describeParameters(Operation operation, Notes notes) {
    if (operation.getParameters() != null) {
      operation.getParameters().stream()
          .filter(parameter -> parameter.getDescription() == null)
          .forEach(
              it -> it.setDescription(notes.parameter(operation.getOperationId(), it.getName())));
    }
  }

  private static void showRequest(Content body, Object example) {
    MediaType yaml = body.get(APPLICATION_YAML_VALUE);
    if (yaml != null) {
      yaml.addExamples("request", new Example().value(example));
    }
    Object json = example instanceof String text ? new Yaml().load(text) : example;
    Objects.requireNonNull(body.get(APPLICATION_JSON_VALUE))
        .addExamples("request", new Example().value(json));
  }

  private static void showAnswer(Operation operation, String name) {
    operation.getResponses().keySet().stream()
        .filter(status -> status.startsWith("2"))
        .map(operation.getResponses()::get)
        .map(ApiResponse::getContent)
        .map(content -> content.get(APPLICATION_JSON_VALUE))
        .forEach(json -> json.addExamples(name, new Example().$ref(name)));
  }
}
