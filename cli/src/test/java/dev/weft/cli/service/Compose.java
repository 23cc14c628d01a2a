package dev.weft.cli.service;

import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/** Reads docker-compose.yml. */
final class Compose {
  private Compose() {}

  static JsonNode service(String name) throws IOException {
    Path file = Path.of(System.getProperty("weft.root"), "docker-compose.yml");
    Object compose = new Yaml().load(Files.readString(file));
    return Json.read(Json.write(compose), JsonNode.class).at("/services/" + name);
  }
}
