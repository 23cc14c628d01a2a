package dev.weft.simcore.setting;

/**
 * A fault that lies between settings, each of which is in range by itself.
 *
 * @param key the setting to change
 */
public record Problem(String key, String message) {}
