package dev.weft.experiment.plugin;

import java.nio.file.Path;

/** Something on the plug-in path cannot be used. The message names it and says why. */
public final class BadPluginException extends RuntimeException {
  BadPluginException(Path path, String fault) {
    super(Plugins.VARIABLE + ": " + path + " " + fault);
  }
}
