package dev.weft.simcore.linux;

import dev.weft.simcore.testing.BothModels;
import dev.weft.simcore.testing.Guests;

/** C programs that start with the usual headers and the SHOW macro. */
final class Programs {
  private Programs() {}

  static byte[] fromFile(String name) {
    return build(Guests.source(name));
  }

  static Launch withMain(String body) {
    return Launch.of(build("int main(int argc, char **argv) {" + body + "}"));
  }

  static String output(Launch launch) {
    return Guests.outcome(BothModels.run(launch)).text();
  }

  private static byte[] build(String source) {
    return Guests.c(Guests.source("show.h") + source, "-w", "-O1");
  }
}
