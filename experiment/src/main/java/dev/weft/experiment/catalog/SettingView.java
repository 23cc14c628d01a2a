package dev.weft.experiment.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A machine setting or a mechanism's parameter.
 *
 * @param min the least value, for a number
 * @param max the greatest value, for a number
 * @param choices the values allowed, for a choice; otherwise empty
 * @param range the values allowed, in words
 * @param defaultValue a number, a boolean or text. For a machine setting, the preset's value
 */
public record SettingView(
    String key,
    String type,
    String unit,
    @Nullable Number min,
    @Nullable Number max,
    List<String> choices,
    String range,
    @JsonProperty("default") @Nullable Object defaultValue,
    String summary) {}
