package dev.weft.experiment.job;

import com.fasterxml.jackson.annotation.JsonProperty;

/** When the measurement of a mix ends. */
public enum Stop {
  /** When one thread finishes its region. */
  @JsonProperty("first")
  FIRST,
  /** When all have; those that finish early loop over their regions, unmeasured. */
  @JsonProperty("all")
  ALL
}
