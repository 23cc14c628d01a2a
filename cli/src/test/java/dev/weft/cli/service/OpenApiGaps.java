package dev.weft.cli.service;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Finds what an OpenAPI document leaves unsaid or gets wrong, and says how to mend each. */
final class OpenApiGaps {
  private static final SchemaRegistry VALIDATORS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  private final JsonNode document;
  private final JsonNode schemas;
  private final List<String> gaps = new ArrayList<>();

  OpenApiGaps(JsonNode document) {
    this.document = document;
    schemas = document.at("/components/schemas").deepCopy();
    // So that an example cannot keep a field that its record has lost. A supertype must stay open.
    for (JsonNode schema : schemas) {
      if (!schema.has("discriminator")) {
        ((ObjectNode) schema).put("unevaluatedProperties", false);
      }
    }
  }

  List<String> find() {
    document.get("paths").forEachEntry((route, path) -> path.forEach(it -> check(route, it)));
    return gaps;
  }

  private void check(String route, JsonNode operation) {
    String id = operation.path("operationId").asString(route);
    require(id.matches("[a-z][A-Za-z]+"), id, "give its method a name that no other route has");
    require(operation.has("summary"), id, "give its method @Operation(summary = ...)");
    for (JsonNode parameter : operation.path("parameters")) {
      String name = parameter.get("name").asString();
      require(parameter.has("schema"), id, "give the parameter " + name + " a schema");
      require(
          parameter.has("description"),
          id,
          "in parameters.yaml, add \"%s.%s: WHAT IT MEANS\"".formatted(id, name));
    }
    for (String status : certainRefusals(route, operation)) {
      require(
          operation.get("responses").has(status),
          id,
          "it can answer %s; in operations.yaml, add \"%s: {problems: [NAME]}\" for each of its refusals in problems.yaml"
              .formatted(status, id));
    }
    checkContent(id, "request", operation.path("requestBody"));
    operation.get("responses").forEachEntry((status, reply) -> checkContent(id, status, reply));
  }

  /** Those that follow from an operation's form. Only its controller tells the rest. */
  private static Set<String> certainRefusals(String route, JsonNode operation) {
    Set<String> statuses = new TreeSet<>();
    if (!operation.has("security")) {
      statuses.addAll(List.of("401", "403"));
    }
    if (route.contains("{")) {
      statuses.add("404");
    }
    if (operation.has("requestBody")) {
      statuses.addAll(List.of("413", "422"));
    }
    return statuses;
  }

  private void checkContent(String id, String part, JsonNode holder) {
    for (String type : holder.path("content").propertyNames()) {
      JsonNode content = holder.get("content").get(type);
      if (!content.has("schema")) {
        gaps.add("%s: give %s a schema for %s".formatted(id, part, type));
        continue;
      }
      if (type.matches(".*(json|yaml)") && !part.equals("default")) {
        require(content.has("examples"), id, howToAddExample(id, part));
      }
      content.path("examples").forEachEntry((name, it) -> checkFit(id, name, it, content));
    }
  }

  private static String howToAddExample(String id, String part) {
    if (part.equals("request")) {
      return "in operations.yaml, add \"%s: {request: EXAMPLE}\"".formatted(id);
    }
    return part.startsWith("2")
        ? "save a real answer, cut short, as answers/NAME.json; in operations.yaml, add \"%s: {answer: NAME}\""
            .formatted(id)
        : "declare " + part + " through problems.yaml, not in the controller";
  }

  private void checkFit(String id, String name, JsonNode example, JsonNode content) {
    JsonNode value =
        (example.has("$ref") ? document.at(example.get("$ref").asString().substring(1)) : example)
            .path("value");
    ObjectNode schema = (ObjectNode) content.get("schema").deepCopy();
    schema.putObject("components").set("schemas", schemas);
    List<?> faults = VALIDATORS.getSchema(schema).validate(value);
    require(faults.isEmpty(), id, "the example " + name + " does not fit its schema: " + faults);
  }

  private void require(boolean met, String id, String advice) {
    if (!met) {
      gaps.add(id + ": " + advice);
    }
  }
}
