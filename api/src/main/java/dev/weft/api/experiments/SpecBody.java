package dev.weft.api.experiments;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Describes an operation whose body is a spec. */
@Retention(RetentionPolicy.RUNTIME)
@RequestBody(
    required = true,
    content = {
      @Content(mediaType = APPLICATION_YAML_VALUE, schema = @Schema(type = "string")),
      @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(type = "object"))
    })
@interface SpecBody {}
