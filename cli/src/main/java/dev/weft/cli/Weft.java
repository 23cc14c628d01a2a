package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.cli.console.BadInputException;
import dev.weft.cli.online.CompareCommand;
import dev.weft.cli.online.ExperimentCommand;
import dev.weft.cli.online.GroupCommand;
import dev.weft.cli.online.ListCommand;
import dev.weft.cli.online.LoginCommand;
import dev.weft.cli.online.ResultsCommand;
import dev.weft.cli.online.StatusCommand;
import dev.weft.cli.online.SubmitCommand;
import dev.weft.cli.online.TokenCommand;
import dev.weft.cli.online.UserCommand;
import dev.weft.cli.online.WorkloadCommand;
import dev.weft.cli.remote.RefusedException;
import dev.weft.experiment.job.JobRunner;
import dev.weft.experiment.plugin.BadPluginException;
import dev.weft.experiment.plugin.Plugins;
import dev.weft.experiment.spec.InvalidSpecException;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.text.BadTextException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The entry point. Results go to standard output and everything else to standard error. A command
 * throws {@link BadInputException} or {@link InvalidSpecException} to exit with code 2.
 */
@Command(
    name = "weft",
    description = "Simulates RISC-V programs on an out-of-order SMT core.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nExit codes: 0 done, 1 failed, 2 bad input.")
public final class Weft {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ServeCommand.class,
          SubmitCommand.class,
          ListCommand.class,
          StatusCommand.class,
          ExperimentCommand.ShowReport.class,
          CompareCommand.class,
          ResultsCommand.class,
          ExperimentCommand.Cancel.class,
          ExperimentCommand.Retry.class,
          ExperimentCommand.Change.class,
          ExperimentCommand.Publish.class,
          ExperimentCommand.Delete.class,
          WorkloadCommand.class,
          RunCommand.class,
          StudyCommand.class,
          PlanCommand.class,
          ChooseMixesCommand.class,
          MarkovCommand.class,
          ExecCommand.class,
          TraceCommand.class,
          SimPointsCommand.class,
          ClusterCommand.class,
          CatalogCommand.Mechanisms.class,
          PairsCommand.class,
          CatalogCommand.Machines.class,
          CatalogCommand.Workloads.class,
          CatalogCommand.Mixes.class,
          BuildProgramsCommand.class,
          LoginCommand.class,
          TokenCommand.class,
          UserCommand.class,
          GroupCommand.class,
          BackupCommand.Backup.class,
          BackupCommand.Restore.class,
          RoleCommand.Api.class,
          RoleCommand.Worker.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Weft() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    HeapReserve.hold();
    System.exit(execute(args));
  }

  /** Runs a command on the current standard streams and returns its exit code. */
  static int execute(String... args) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    int code;
    try {
      Plugins.installed();
      code = dispatch(args, out, err);
    } catch (BadPluginException e) {
      err.println("weft: " + e.getMessage());
      code = ExitCode.USAGE;
    } catch (LinkageError | AssertionError | StackOverflowError e) {
      code = blamePlugin(e, err);
    } catch (OutOfMemoryError e) {
      HeapReserve.release();
      err.println("weft: " + JobRunner.heapIsFull() + ".");
      code = ExitCode.SOFTWARE;
    }
    if (out.checkError() && code == ExitCode.OK) {
      err.println("weft: cannot write to standard output");
      return ExitCode.SOFTWARE;
    }
    err.flush();
    return code;
  }

  /** Has only the command that the arguments name, if any, as the others are slow to set up. */
  static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        COMMANDS.stream().filter(each -> args.length > 0 && nameOf(each).equals(args[0])).toList();
    CommandLine root = new CommandLine(new Weft());
    // Given a bare class, picocli would not apply its model transformer.
    (named.isEmpty() ? COMMANDS : named).forEach(each -> root.addSubcommand(new CommandLine(each)));
    return root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static String nameOf(Class<?> command) {
    return Objects.requireNonNull(command.getAnnotation(Command.class)).name();
  }

  private static int dispatch(String[] args, PrintWriter out, PrintWriter err) {
    return commandLine(args)
        .setOut(out)
        .setErr(err)
        .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
        .execute(args);
  }

  private static int explain(Exception failure, PrintWriter err) throws Exception {
    if (failure instanceof InvalidSpecException invalid) {
      err.println("weft: the spec is not valid");
      invalid.problems().forEach(problem -> err.println("  " + problem));
      return ExitCode.USAGE;
    }
    if (failure instanceof BadInputException
        || failure instanceof RefusedException
        || failure instanceof BadSettingException
        || failure instanceof BadTextException) {
      err.println("weft: " + failure.getMessage());
      return ExitCode.USAGE;
    }
    if (failure instanceof IOException) {
      err.println("weft: " + Objects.toString(failure.getMessage(), failure.toString()));
      return ExitCode.SOFTWARE;
    }
    return blamePlugin(failure, err);
  }

  /** What no plug-in threw is a bug in Weft, for which the stack trace is the useful message. */
  private static <T extends Throwable> int blamePlugin(T failure, PrintWriter err) throws T {
    err.println("weft: " + Plugins.installed().blame(failure).orElseThrow(() -> failure));
    return ExitCode.SOFTWARE;
  }
}
