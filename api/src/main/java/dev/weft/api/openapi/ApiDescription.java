package dev.weft.api.openapi;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import dev.weft.api.web.Paging;
import dev.weft.experiment.job.Job;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The parts of the OpenAPI document that no controller gives. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
  private static final String BEARER = "bearer";
  private static final String INTRODUCTION =
      "Processor simulation as a service. Every refusal is an RFC 9457 problem document that lists"
          + " each fault. In the examples of answers, lists and maps are cut short.";

  /** The server's URL is relative, so that the document is the same wherever it is served. */
  @Bean
  OpenAPI document() {
    SecurityScheme bearer = new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme(BEARER);
    return new OpenAPI()
        .info(new Info().title("Weft").version("1").description(INTRODUCTION))
        .addServersItem(new Server().url("/"))
        .components(new Components().addSecuritySchemes(BEARER, bearer))
        .addSecurityItem(new SecurityRequirement().addList(BEARER));
  }

  /** Without this, a generated client expects a job's {@code kind} to be its schema's name. */
  @Bean
  OpenApiCustomizer jobKinds() {
    return document -> {
      Schema<?> job = document.getComponents().getSchemas().get(Job.class.getSimpleName());
      for (JsonSubTypes.Type kind : Job.class.getAnnotation(JsonSubTypes.class).value()) {
        String schema = Components.COMPONENTS_SCHEMAS_REF + kind.value().getSimpleName();
        Objects.requireNonNull(job).getDiscriminator().mapping(kind.name(), schema);
      }
    };
  }

  /** A generated Java client then takes a builder, so that a new filter breaks no caller. */
  @Bean
  OpenApiCustomizer pagedLists() {
    Header total =
        new Header().description("The length of the whole list").schema(new IntegerSchema());
    return document ->
        document.getPaths().values().stream()
            .map(PathItem::getGet)
            .filter(get -> get != null && get.getParameters() != null)
            .filter(get -> get.getParameters().stream().anyMatch(it -> it.getName().equals("page")))
            .forEach(
                list -> {
                  list.addExtension("x-group-parameters", true);
                  Objects.requireNonNull(list.getResponses().get("200"))
                      .addHeaderObject(Paging.TOTAL, total);
                });
  }
}
