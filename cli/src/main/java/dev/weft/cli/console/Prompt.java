package dev.weft.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads passwords, which must not stand in a command line. */
public final class Prompt {
  private final @Nullable Console terminal = System.console();
  private final BufferedReader piped = new BufferedReader(new InputStreamReader(System.in, UTF_8));

  /** Asks without echo on a terminal, and otherwise takes a line of standard input. */
  public String password(String question) throws IOException {
    String password;
    if (terminal != null) {
      char[] typed = terminal.readPassword("%s: ", question);
      password = typed == null ? null : new String(typed);
    } else {
      password = readUnseen(question);
    }
    if (password == null || password.isEmpty()) {
      throw new BadInputException("no password was given; type it, or send it on standard input");
    }
    return password;
  }

  /** On a terminal it is asked for twice. */
  public String newPassword() throws IOException {
    String password = password("New password");
    if (terminal != null && !password.equals(password("Again"))) {
      throw new BadInputException("the two passwords differ");
    }
    return password;
  }

  /** Java has no console when only the output is redirected, as in {@code $(weft login ada)}. */
  private @Nullable String readUnseen(String question) throws IOException {
    if (!setEcho("-echo")) {
      return piped.readLine();
    }
    Thread restore = new Thread(() -> setEcho("echo"));
    Runtime.getRuntime().addShutdownHook(restore);
    System.err.print(question + ": ");
    try {
      return piped.readLine();
    } finally {
      setEcho("echo");
      System.err.println();
    }
  }

  /** Fails unless standard input is a terminal. */
  private static boolean setEcho(String mode) {
    ProcessBuilder stty =
        new ProcessBuilder("stty", mode)
            .redirectInput(ProcessBuilder.Redirect.INHERIT)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    try {
      return stty.start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
