package dev.weft.api.web;

import dev.weft.db.Page;
import io.swagger.v3.oas.annotations.Parameter;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;

/** The part of a list that a request asks for. */
public record Paging(
    @Parameter(description = "Counted from 0") @Min(0) @Max(1_000_000) @Nullable Integer page,
    @Parameter(description = "100 by default") @Min(1) @Max(1000) @Nullable Integer size) {

  public static final String TOTAL = "X-Total-Count";

  private static final int DEFAULT_SIZE = 100;

  public Page.Request request() {
    return new Page.Request(
        Objects.requireNonNullElse(page, 0), Objects.requireNonNullElse(size, DEFAULT_SIZE));
  }

  /** Starts the response that carries a page. */
  public static ResponseEntity.BodyBuilder counted(Page<?> page) {
    return ResponseEntity.ok().header(TOTAL, Long.toString(page.total()));
  }
}
